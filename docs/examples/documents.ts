import {
  createBlob,
  readBytes,
  readText,
  sliceBlob,
  validateFile,
  type OpenedFile,
} from 'blobwright';

export interface TextDocument {
  path: string;
  text: string;
  /** Whether the file had a byte-order mark, which Excel needs to see UTF-8. */
  bom: boolean;
  /** Lets `save` overwrite the file, in browsers that have file handles. */
  handle?: FileSystemFileHandle;
}

export interface ImageDocument {
  path: string;
  image: Blob;
}

export type OpenDocument = TextDocument | ImageDocument;

export const ACCEPT = 'image/*,text/*,application/json,.md,.log';
const MAX_SIZE = 20_000_000;

export async function openDocument(
  { file, handle }: OpenedFile,
  fallbackEncoding: string,
): Promise<OpenDocument> {
  const path = file.relativePath;
  const type = await validateFile(file, { accept: ACCEPT, maxSize: MAX_SIZE });
  if (type.startsWith('image/')) return { path, image: sliceBlob(file, 0, file.size, type) };

  const text = await readText(file, { fallbackEncoding });
  const start = (await readBytes(sliceBlob(file, 0, 2))).join();
  return { path, text, handle, bom: ['239,187', '255,254', '254,255'].includes(start) };
}

/** A textarea normalizes line ends to LF, so restore those of the file. */
export function edit(document: TextDocument, value: string): void {
  const lineEnd = /\r\n?|\n/.exec(document.text)?.[0] ?? '\n';
  document.text = value.replaceAll('\n', lineEnd);
}

export function contentOf(document: OpenDocument): Blob {
  return 'image' in document
    ? document.image
    : createBlob([document.bom ? '\ufeff' : '', document.text]);
}

/** `a.txt`, or `a (2).txt` if that is taken. Don't replace an open file: it may have edits. */
export function freePath(path: string, documents: OpenDocument[]): string {
  const taken = new Set(documents.map((document) => document.path));
  let free = path;
  for (let copy = 2; taken.has(free); copy++) free = path.replace(/(\.[^./]*)?$/, ` (${copy})$1`);
  return free;
}
