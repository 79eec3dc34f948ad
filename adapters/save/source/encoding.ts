import { codePageEncoder, type Encode } from '../../convert/code-pages.ts';
import { encodeUTF8, toWellFormed } from '../../convert/text.ts';
import { cannotSave } from '../common/errors.ts';
import type { Eventually } from '../common/eventually.ts';

// The labels are those of https://encoding.spec.whatwg.org/#names-and-labels
const UTF_16 = /^\s*(utf-?16(le|be)?|(cs)?unicode(feff|fffe)?|(iso-10646-)?ucs-2)\s*$/i;

export function isUTF8(encoding = 'utf-8'): boolean {
  return /utf-?8\s*$/i.test(encoding);
}

function encodeUTF16(text: string, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length * 2);
  const low = littleEndian ? 0 : 1;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    bytes[index * 2 + low] = unit & 0xff;
    bytes[index * 2 + 1 - low] = unit >> 8;
  }
  return bytes;
}

export function requireBytes(): void {
  if (typeof Uint8Array !== 'undefined') return;
  throw cannotSave("this browser has no typed arrays; use download() with `mode: 'browser'`");
}

/** The function that turns text into bytes of this encoding. */
export function encoderFor(encoding = 'utf-8'): Eventually<Encode> {
  requireBytes();
  if (isUTF8(encoding)) return encodeUTF8;
  if (!UTF_16.test(encoding)) return codePageEncoder(encoding);
  return (text) => encodeUTF16(toWellFormed(text), !/be|fffe/i.test(encoding));
}

/** Bytes are saved as they are, so an encoding would be silently ignored. */
export function refuseEncoding(encoding: string | undefined): void {
  if (!isUTF8(encoding))
    throw new TypeError('Cannot save: `encoding` is for text, not for bytes or saveBlob');
}
