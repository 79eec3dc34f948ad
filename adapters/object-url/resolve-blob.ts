import { buildBlob } from '../convert/build-blob.ts';
import { platformError } from '../platform/errors.ts';
import { isBlob } from '../platform/values.ts';
import { keyOf } from './blob-url.ts';
import { getFromObjectURL } from './get-from-object-url.ts';

/**
 * The Blob behind an object URL: the very one, if the registry knows it. A URL from before the
 * registry, or from a worker, is fetched.
 *
 * @example
 * const blob = await resolveBlob(image.src);
 */
export async function resolveBlob(url: string): Promise<Blob> {
  const source = getFromObjectURL(url);
  if (isBlob(source)) return source;
  if (source) {
    const why = 'it stands for a MediaSource, which has no bytes; use getFromObjectURL';
    throw platformError('NotSupportedError', `Cannot resolve ${url}: ${why}`);
  }
  // A fragment is no part of the name, but Node and old WebKit take it for one.
  const address = keyOf(url);
  if (!address) {
    throw new TypeError('Cannot resolve the URL: it is no blob: URL; use fetch or dataURLToBlob');
  }
  try {
    if (typeof fetch !== 'function') return await request(address);
    const response = await fetch(address);
    return await response.blob();
  } catch {
    const why =
      'it was revoked, or belongs to another origin or to a MediaSource, ' +
      "or the Content Security Policy's connect-src lacks blob:";
    throw platformError('NotReadableError', `Cannot resolve ${url}: ${why}`);
  }
}

function request(url: string): Promise<Blob> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open('GET', url);
    xhr.responseType = 'arraybuffer';
    // The first engines with object URLs ignore this second choice.
    xhr.responseType = 'blob';
    xhr.onload = () => {
      const type = xhr.response?.type || xhr.getResponseHeader('Content-Type') || '';
      if (xhr.status === 200) resolve(buildBlob([xhr.response || ''], { type }));
      else reject();
    };
    xhr.onerror = reject;
    xhr.send();
  });
}
