// A model of the File API that shares no code with any engine or polyfill. Bytes are binary strings.

export interface Model {
  bytes: string;
  type: string;
  /** Only a File has these. */
  name?: string;
  lastModified?: number;
}

/** https://w3c.github.io/FileAPI/#constructorBlob */
export const normalizeType = (type = ''): string =>
  /^[ -~]*$/.test(type) ? type.toLowerCase() : '';

/** https://encoding.spec.whatwg.org/#utf-8-encode, with U+FFFD for each lone surrogate. */
export function encode(text: string): string {
  const scalars = text.replace(/[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g, (found) =>
    found.length === 2 ? found : '\ufffd',
  );
  return unescape(encodeURIComponent(scalars));
}

/** The longest start of a valid UTF-8 sequence, or else one byte that is not ASCII. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]?|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{0,2}|[\x80-\xff]/g;

/** https://encoding.spec.whatwg.org/#utf-8-decode */
export function decode(bytes: string): string {
  return bytes.replace(/^\xef\xbb\xbf/, '').replace(SEQUENCE, (found) => {
    const wholeLength = found < '\xe0' ? 2 : found < '\xf0' ? 3 : 4;
    return found.length === wholeLength ? decodeURIComponent(escape(found)) : '\ufffd';
  });
}

/** https://w3c.github.io/FileAPI/#slice-method-algo. For integers, a string is cut as a Blob is. */
export function slice({ bytes }: Model, start?: number, end?: number, type?: string): Model {
  return { bytes: bytes.slice(start, end), type: normalizeType(type) };
}

/** https://w3c.github.io/FileAPI/#packaging-data */
export function dataURL({ bytes, type }: Model): string {
  return `data:${type || 'application/octet-stream'};base64,${btoa(bytes)}`;
}
