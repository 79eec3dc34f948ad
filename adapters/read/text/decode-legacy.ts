import { createBlob } from '../../convert/create-blob.ts';
import { decodeCodePage } from '../../convert/decode-code-page.ts';
import { readWithFileReader } from '../read-with-file-reader.ts';
import type { Decoded } from './decode-unicode.ts';

/** Whether the engine can decode an encoding. For an unknown label, FileReader falls back to UTF-8. */
export function hasDecoder(label: string): Promise<boolean> {
  return decodeLossy(new Uint8Array([0xc3, 0xa9]), label).then(
    (probe) => !!probe && probe !== 'é',
    () => false,
  );
}

/** Decodes a legacy encoding. None of them is meant to hold U+FFFD, so that marks an error. */
export async function decodeLegacy(bytes: Uint8Array, label: string): Promise<Decoded> {
  const text = await decodeLossy(bytes, label);
  const validLength = text.indexOf('\ufffd');
  if (validLength < 0) return text;

  // Find the error's byte offset. A character has at least one byte, so this never overshoots.
  let offset = 0;
  for (let missing = validLength; missing > 0 && offset < bytes.length;) {
    offset += missing;
    const start = await decodeLossy(bytes.subarray(0, offset), label);
    missing = validLength - start.split('\ufffd', 1)[0]!.length;
  }
  return offset;
}

async function decodeLossy(bytes: Uint8Array, label: string): Promise<string> {
  let text: string;
  try {
    text = decodeCodePage(label, bytes);
  } catch {
    // The first space keeps FileReader from seeing a byte-order mark, which would override the label.
    // The second keeps PhantomJS from dropping a truncated last character.
    const blob = createBlob([' ', bytes as Uint8Array<ArrayBuffer>, ' ']);
    text = (await readWithFileReader('readAsText', blob, label)).replace(/^ | $/g, '');
  }
  // In PhantomJS, ICU marks some errors with the control code SUB.
  const isMark = text.indexOf('\x1a') >= 0 && Array.prototype.indexOf.call(bytes, 0x1a) < 0;
  return isMark ? text.replace('\x1a', '\ufffd') : text;
}
