import { platformError } from '../../platform/errors.ts';
import { brandOf } from '../../platform/values.ts';
import { isCompression, isCut, watchTransfers } from '../common/content-length.ts';
import { httpError, ignore, isFileStatus } from '../common/errors.ts';
import type { ByteReader, SaveOptions } from '../common/types.ts';
import { andThen } from '../common/eventually.ts';
import { nameOfResponse } from '../names/name-of-response.ts';
import type { Kind } from './kind.ts';
import { stream } from './stream.ts';
import { blob } from './whole.ts';

/** An error's body only explains it, so we take no more of it than this, and wait no longer. */
export const ERROR_BODY_LENGTH = 65_536;
export const ERROR_BODY_MS = 1000;

export const isResponse = (data: unknown): data is Response => brandOf(data) === 'Response';

/** The file's size, if known. The Content-Length of a compressed response is not that. */
function sizeOf({ headers }: Response): number | undefined {
  if (isCompression(headers.get('content-encoding'))) return undefined;
  return Number(headers.get('content-length')) || undefined;
}

/** Throws if fewer bytes arrived than the response announced. */
export function requireWhole(response: Response, loaded: number): void {
  if (!isCut(response, loaded)) return;
  const size = sizeOf(response)!;
  const extent = size > loaded ? `${loaded} of ${size}` : `only ${loaded}`;
  throw new TypeError(
    `Cannot download ${response.url || 'the file'}: it ended after ${extent} bytes`,
  );
}

export function timeoutError(url: string, ms: number): Error {
  const why = `nothing arrived within the \`timeout\` of ${ms} ms`;
  return platformError('TimeoutError', `Cannot download ${url}: ${why}`);
}

/** Settles as `arrival` does, or rejects if that takes longer than `ms`. */
export function withTimeout<T>(arrival: Promise<T>, url: string, ms?: number): Promise<T> {
  if (!ms) return arrival;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(timeoutError(url, ms)), ms);
    arrival.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

/** The start of an error's body. The rest is cancelled, which frees the connection. */
async function errorText(response: Response): Promise<string> {
  const reader = response.body?.getReader?.();
  if (!reader) return (await response.text()).slice(0, ERROR_BODY_LENGTH);
  const cancel = (): unknown => reader.cancel().catch(ignore);
  const timer = setTimeout(cancel, ERROR_BODY_MS);
  const bytes = new Uint8Array(ERROR_BODY_LENGTH);
  let length = 0;
  while (length < ERROR_BODY_LENGTH) {
    const step = await reader.read().catch(ignore);
    if (!step?.value) break;
    const part = step.value.subarray(0, ERROR_BODY_LENGTH - length);
    bytes.set(part, length);
    length += part.length;
  }
  clearTimeout(timer);
  cancel();
  return new Response(bytes.subarray(0, length)).text();
}

/** Rejects with the HttpError of a response that holds no file. */
export async function refuseResponse(response: Response): Promise<never> {
  throw httpError(response.url, response.status, await errorText(response).catch(() => ''));
}

/** The body of a Response. It rejects for an error status, or if the body was truncated. */
export async function blobOfResponse(response: Response): Promise<Blob> {
  if (!isFileStatus(response.status)) return refuseResponse(response);
  watchTransfers();
  const whole = await response.blob();
  requireWhole(response, whole.size);
  return whole;
}

function countingReader(response: Response, reader: ByteReader, timeout?: number): ByteReader {
  watchTransfers();
  let loaded = 0;
  async function read(): ReturnType<ByteReader['read']> {
    const bytes = await withTimeout(reader.read(), response.url, timeout);
    if (bytes) loaded += bytes.length;
    else requireWhole(response, loaded);
    return bytes;
  }
  return { ...reader, read, size: sizeOf(response) };
}

export const response: Kind<Response, Blob | ByteReader> = {
  is: isResponse,
  describe({ headers, url }, options) {
    const type = options.type || headers.get('content-type') || undefined;
    return { name: nameOfResponse(url, headers.get('content-disposition'), type), type };
  },
  // `download` passes its `timeout` along.
  open(data, options: SaveOptions & { timeout?: number }) {
    // For a body that was used already, `blob()` gives the engine's own error.
    // The body of node-fetch is not a web stream.
    if (!isFileStatus(data.status) || !data.body?.getReader || data.bodyUsed)
      return blobOfResponse(data).then((whole) => blob.open(whole, options));
    return andThen(stream.open(data.body, options), (reader) =>
      countingReader(data, reader, options.timeout),
    );
  },
};
