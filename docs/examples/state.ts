import { dataURLToBlob, readDataURL, readJSON } from 'blobwright';
import type { OpenDocument } from './documents.ts';

const VERSION = 1;

/** The open documents as JSON, with images as `data:` URLs. */
export async function writeState(documents: OpenDocument[]): Promise<string> {
  const files = await Promise.all(
    documents.map(async (it) =>
      'image' in it ? { ...it, image: await readDataURL(it.image) } : { ...it, handle: undefined },
    ),
  );
  return JSON.stringify({ version: VERSION, files }, null, 2);
}

export async function readState(json: Blob): Promise<OpenDocument[]> {
  const { version, files } = Object(await readJSON(json));
  if (version !== VERSION || !Array.isArray(files)) {
    throw new TypeError(`Cannot load the state: it is not a workbench state of version ${VERSION}`);
  }
  return files.map((file, index) => {
    const { path, text, bom, image } = Object(file);
    if (typeof path === 'string' && typeof text === 'string') return { path, text, bom: !!bom };
    if (typeof path === 'string' && image) return { path, image: dataURLToBlob(image) };
    throw new TypeError(`Cannot load the state: file ${index + 1} lacks its path or its content`);
  });
}
