import { bytesOfBinaryString } from '../convert/binary-string.ts';
import { createBlob } from '../convert/create-blob.ts';
import { decodeUTF8 } from '../convert/text.ts';
import { isSameOrigin } from '../object-url/is-same-origin.ts';
import { abortable } from '../platform/task.ts';
import { isCompression, maxGzipLength } from '../save/common/content-length.ts';
import { httpError, isFileStatus } from '../save/common/errors.ts';
import { nameOfResponse } from '../save/names/name-of-response.ts';
import { requireBytes } from '../save/source/encoding.ts';
import { ERROR_BODY_LENGTH, ERROR_BODY_MS, timeoutError } from '../save/source/response.ts';
import type { DownloadOptions } from './download-options.ts';
import { pairsOf } from './pairs-of.ts';

export function networkError(url: string): Error {
  return new TypeError(
    `Cannot download ${url}: the connection failed, or CORS forbids it (see \`mode: 'browser'\`)`,
  );
}

/** Whether a server sent only a part of the file, although the request had no Range header. */
export function isUnrequestedRange(
  status: number,
  contentRange: string | null | undefined,
  { headers }: DownloadOptions,
): boolean {
  if (status !== 206 || pairsOf(headers).some(([name]) => /^range$/i.test(name))) return false;
  const range = /^bytes 0-(\d+)\/(\d+)$/i.exec(contentRange || '');
  return !range || Number(range[1]) + 1 < Number(range[2]);
}

/** Loads a whole file and its name, in engines without a streaming `fetch`. */
export function requestWithXHR(
  url: string,
  options: DownloadOptions,
): Promise<{ blob: Blob; name?: string }> {
  requireBytes();
  const { signal, onProgress, timeout } = options;
  const request = new XMLHttpRequest();
  const givesBuffers: boolean = 'response' in request;
  // `getResponseHeader` would log an error for a header that CORS hides.
  const header = (name: string): string | undefined =>
    new RegExp(`^${name}: *(.*)`, 'im').exec(request.getAllResponseHeaders())?.[1];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const loading = new Promise<void>((resolve, reject) => {
    function restartTimeout(): void {
      clearTimeout(timer);
      if (timeout) timer = setTimeout(() => reject(timeoutError(url, timeout)), timeout);
    }
    // XHR hands over no bytes before the end, so an error whose body is long or slow goes without it.
    const refuse = (): void => reject(httpError(url, request.status, ''));
    const hasFailed = (): boolean => request.readyState > 1 && !isFileStatus(request.status || 200);
    request.onreadystatechange = () => {
      restartTimeout();
      if (hasFailed()) setTimeout(refuse, ERROR_BODY_MS);
    };
    request.open(options.method!, url);
    // Old WebKit cannot receive a Blob, and Firefox before 6 only text, with a byte in each character.
    if (givesBuffers) request.responseType = 'arraybuffer';
    else request.overrideMimeType('text/plain; charset=x-user-defined');
    request.withCredentials = options.credentials === 'include';
    for (const [name, value] of pairsOf(options.headers))
      request.setRequestHeader(name, value as string);
    request.onprogress = ({ loaded, total }) => {
      // For a compressed response, `total` may be the compressed size.
      if (!hasFailed())
        onProgress?.({ loaded, total: total > 0 && total >= loaded ? total : undefined });
      else if (loaded > ERROR_BODY_LENGTH) refuse();
    };
    request.onloadend = () => clearTimeout(timer);
    request.onerror = request.onabort = () => reject(networkError(url));
    // WebKit and Firefox may fire `load` even if the connection was cut.
    request.onload = ({ loaded, total }) => {
      const mayBeCompressed =
        isCompression(header('content-encoding')) || !isSameOrigin(request.responseURL || url);
      if (total > (mayBeCompressed ? maxGzipLength(loaded) : loaded)) reject(networkError(url));
      else resolve();
    };
    request.send(options.body as XMLHttpRequestBodyInit);
  });

  return abortable(loading, signal).then(
    () => {
      const bytes = givesBuffers
        ? new Uint8Array(request.response || 0)
        : bytesOfBinaryString(request.responseText);
      // Old engines give a `data:` or `file:` URL the status 0.
      if (!isFileStatus(request.status || 200))
        throw httpError(url, request.status, decodeUTF8(bytes));
      if (isUnrequestedRange(request.status, header('content-range'), options))
        throw httpError(url, request.status, '');
      const type = header('content-type');
      return {
        blob: createBlob([bytes], { type }),
        name: nameOfResponse(
          request.responseURL || url,
          header('content-disposition'),
          options.type || type,
        ),
      };
    },
    (error) => {
      request.abort();
      throw error;
    },
  );
}
