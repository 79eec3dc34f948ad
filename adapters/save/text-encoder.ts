import { createBlob } from '../convert/create-blob.ts';
import { encodeUTF8 } from '../convert/encode-utf8.ts';
import { toWellFormed } from '../convert/well-formed.ts';
import { cannotSave } from './cannot-save.ts';

export type Encode = (text: string) => Uint8Array<ArrayBuffer>;

export function isUTF8(encoding = 'utf-8'): boolean {
  return /^utf-?8$/i.test(encoding);
}

function encodeUTF16(text: string, bigEndian: boolean): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length * 2);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = text.charCodeAt(index >> 1) >> (index % 2 === Number(bigEndian) ? 0 : 8);
  }
  return bytes;
}

/** Inverts `characters`, which is what the engine reads the bytes 0 to 255 as. */
function singleByteEncoder(characters: string, encoding: string): Encode {
  // Multi-byte encodings join some bytes, and an unknown one is read as UTF-8.
  if (characters.length !== 256 || /\ufffd{64}/.test(characters)) {
    throw cannotSave(
      `cannot write ${encoding}; \`encoding\` takes UTF-8, UTF-16 and single-byte code pages`,
    );
  }
  const byteOf: Record<number, number | undefined> = {};
  // The web reads ASCII as windows-1252, but who asks for it wants seven bits.
  for (let byte = /ascii/i.test(encoding) ? 128 : 256; byte--;)
    byteOf[characters.charCodeAt(byte)] = byte;
  byteOf[0xfffd] = undefined;
  return (text) => {
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) {
      const byte = byteOf[text.charCodeAt(index)];
      if (byte === undefined) {
        const character = /^.[\udc00-\udfff]?|[^]/.exec(text.slice(index))![0];
        const shown = character === '\ufeff' ? 'byte order mark' : `"${character}"`;
        throw cannotSave(`${encoding} has no ${shown}; use another \`encoding\``, 'EncodingError');
      }
      bytes[index] = byte;
    }
    return bytes;
  };
}

/**
 * What writes text in an encoding. Code pages come from the engine's own decoder, so none is shipped;
 * without TextDecoder that is FileReader's, and only then is the result a promise.
 */
export function encoderFor(encoding = 'utf-8'): Encode | Promise<Encode> {
  if (isUTF8(encoding)) return encodeUTF8;
  if (/^utf-?16(le|be)?$/i.test(encoding)) {
    return (text) => encodeUTF16(toWellFormed(text), /be/i.test(encoding));
  }
  const allBytes = new Uint8Array(256);
  for (let byte = 0; byte < 256; byte++) allBytes[byte] = byte;
  if (typeof TextDecoder === 'undefined') {
    return new Promise<string>((resolve) => {
      const reader = new FileReader();
      reader.onloadend = () => resolve((reader.result as string | null) || '');
      reader.readAsText(createBlob([allBytes]), encoding);
    }).then((characters) => singleByteEncoder(characters, encoding));
  }
  let characters = '';
  try {
    characters = new TextDecoder(encoding).decode(allBytes, { stream: true });
  } catch {
    // An unknown encoding gets the same error as one that cannot be written.
  }
  return singleByteEncoder(characters, encoding);
}

/** Bytes are saved as they are, so an encoding would silently do nothing to them. */
export function refuseEncoding(encoding: string | undefined): void {
  if (!isUTF8(encoding)) throw new TypeError('Cannot save: `encoding` is for text, not bytes');
}
