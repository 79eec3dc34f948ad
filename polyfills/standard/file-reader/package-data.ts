import { encodeBase64 } from '../../../adapters/convert/base64.ts';
import { stringOfUnits } from '../../../adapters/convert/binary-string.ts';
import { charsetOf } from '../../../adapters/convert/blob-type.ts';
import { decodeAs, decodeUTF8, withoutBOM } from '../../../adapters/convert/text.ts';
import { holds } from '../../feature.ts';
import type { ReadMethod } from './names.ts';

export const hasTextDecoder = (): boolean => typeof TextDecoder === 'function';

/**
 * The first known encoding of: the label, the charset of the type, UTF-8. Without TextDecoder, as
 * in IE 11 and jsdom 26, every label counts as known.
 */
export function chooseEncoding(label: string | undefined, type: string): string {
  const isKnown = (name?: string): boolean =>
    !!name && (!hasTextDecoder() || holds(() => new TextDecoder(name)));
  return [label, charsetOf(type)].filter(isKnown)[0] || 'utf-8';
}

/** Loads a `data:` or `blob:` URL synchronously. No request leaves the page. */
export function requestNow(url: string, responseType?: 'arraybuffer'): XMLHttpRequest {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  // Setting this on a synchronous request throws in a window, but not in a worker.
  // https://xhr.spec.whatwg.org/#the-responsetype-attribute
  if (responseType) request.responseType = responseType;
  request.send();
  return request;
}

export function dataURLOf(bytes: Uint8Array, type: string): string {
  return `data:${type || 'application/octet-stream'};base64,${encodeBase64(bytes)}`;
}

/**
 * Decodes text; a byte-order mark overrides the encoding. https://encoding.spec.whatwg.org/#decode
 */
function decode(bytes: Uint8Array, fallback: string): string {
  const start = stringOfUnits(bytes.subarray(0, 3));
  const marked = { '\xfe\xff': 'utf-16be', '\xff\xfe': 'utf-16le' }[start.slice(0, 2)];
  const encoding = start === '\xef\xbb\xbf' ? 'utf-8' : marked || fallback;

  if (/^utf-?8$/i.test(encoding)) return withoutBOM(decodeUTF8(bytes));
  if (hasTextDecoder()) return decodeAs(encoding, bytes);
  // Without TextDecoder, let XMLHttpRequest decode it.
  return requestNow(dataURLOf(bytes, 'text/plain;charset=' + escape(encoding))).responseText;
}

/**
 * Turns a Blob's bytes into the result of a read method.
 * https://w3c.github.io/FileAPI/#blob-package-data
 */
export function packageData(
  method: ReadMethod,
  bytes: Uint8Array<ArrayBuffer>,
  type: string,
  label?: string,
): string | ArrayBuffer {
  if (method === 'readAsArrayBuffer') return bytes.buffer;
  if (method === 'readAsText') return decode(bytes, chooseEncoding(label, type));
  return method === 'readAsDataURL' ? dataURLOf(bytes, type) : stringOfUnits(bytes);
}
