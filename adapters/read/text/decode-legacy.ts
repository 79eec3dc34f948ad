import { createBlob } from '../../convert/create-blob.ts';
import { decodeAs } from '../../convert/text.ts';
import { readWithFileReader } from '../read-with-file-reader.ts';
import type { Decoded } from './decode-unicode.ts';

/** Whether the engine decodes an encoding. For a label it lacks, FileReader turns to UTF-8. */
export function hasDecoder(label: string): Promise<boolean> {
  return decodeLossy(new Uint8Array([0xc3, 0xa9]), label).then(
    (probe) => probe !== 'é',
    () => false,
  );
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
  let text: string;
  try {
    text = decodeAs(label, bytes);
  } catch {
    // Between spaces, no bytes pass for a byte-order mark, which would overrule the label, and old
    // WebKit cannot drop a last character that is cut short.
    const blob = createBlob([' ', bytes as Uint8Array<ArrayBuffer>, ' ']);
    text = (await readWithFileReader('readAsText', blob, label)).replace(/^ | $/g, '');
  }
  // In old WebKit, ICU marks some errors with the control code SUB.
  const isMark = text.indexOf('\x1a') >= 0 && Array.prototype.indexOf.call(bytes, 0x1a) < 0;
  return isMark ? text.replace('\x1a', '\ufffd') : text;
}
