import { buildBlob } from '../convert/build-blob.ts';
import { platformError } from '../platform/errors.ts';
import { isBlob } from '../platform/values.ts';
import { keyOf } from './blob-url.ts';
import { getFromObjectURL } from './get-from-object-url.ts';

/**
 * Gets the Blob behind an object URL: from the registry if it is there, and otherwise by fetching
 * the URL, which gives a copy without a File's name.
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
  // The standard ignores the fragment, but Node 20 and the WebKit of PhantomJS fail to load a URL
  // that has one.
  const address = keyOf(url);
  if (!address) {
    throw new TypeError(
      'Cannot resolve the URL: it is not a blob: URL; use fetch or dataURLToBlob',
    );
  }
  try {
    if (typeof fetch !== 'function') return await request(address);
    const response = await fetch(address);
    // The WebKit of PhantomJS answers a revoked URL with a 404.
    return await (response.ok ? response.blob() : Promise.reject());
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
    // An engine that lacks the type 'blob' (PhantomJS 1.9) ignores this, and keeps 'arraybuffer'.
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
