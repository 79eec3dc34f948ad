import { createBlob } from '../../convert/create-blob.ts';
import { readWithFileReader } from '../read-with-file-reader.ts';
import type { Decoded } from './decode-unicode.ts';

/** Whether the engine decodes an encoding. For a label it lacks, FileReader turns to UTF-8. */
export async function hasDecoder(label: string): Promise<boolean> {
  const probe = await decodeLossy(new Uint8Array([0xc3, 0xa9]), label).catch(() => 'é');
  return probe !== 'é';
}

/** An encoding from before Unicode. None of them is meant to hold U+FFFD, so that is an error. */
export async function decodeLegacy(bytes: Uint8Array, label: string): Promise<Decoded> {
  const text = await decodeLossy(bytes, label);
  const validLength = text.indexOf('\ufffd');
  if (validLength < 0) return text;

  // Each missing character takes a byte at least, so this never steps past the error.
  let offset = 0;
  for (let missing = validLength; missing > 0 && offset < bytes.length;) {
    offset += missing;
    const start = await decodeLossy(bytes.subarray(0, offset), label);
    missing = validLength - start.split('\ufffd', 1)[0]!.length;
  }
  return offset;
}

async function decodeLossy(bytes: Uint8Array, label: string): Promise<string> {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    // After a space, no bytes pass for a byte-order mark, which would overrule the label.
    const blob = createBlob([' ', bytes as Uint8Array<ArrayBuffer>]);
    return (await readWithFileReader('readAsText', blob, label)).slice(1);
  }
  // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which has no euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
