import { brandOf } from '../../platform/values.ts';
import { isTruncated } from '../common/content-length.ts';
import { httpError, isFileStatus } from '../common/errors.ts';
import type { ByteReader } from '../common/types.ts';
import { andThen } from '../common/eventually.ts';
import { nameOfResponse } from '../names/name-of-response.ts';
import type { Kind } from './kind.ts';
import { stream } from './stream.ts';
import { blob } from './whole.ts';

export const isResponse = (data: unknown): data is Response => brandOf(data) === 'Response';

/** The file's size, if known. The Content-Length of a compressed response is not that. */
function sizeOf({ headers }: Response): number | undefined {
  if (headers.get('content-encoding')) return undefined;
  return Number(headers.get('content-length')) || undefined;
}

/** Throws if fewer bytes arrived than the response announced. */
export function requireWhole(response: Response, loaded: number): void {
  const size = sizeOf(response)!;
  if (!isTruncated(loaded, size, response.type === 'cors')) return;
  throw new TypeError(
    `Cannot download ${response.url || 'the file'}: it ended after ${loaded} of ${size} bytes`,
  );
}

/** The body of a Response. It rejects for an error status, or if the body was truncated. */
export async function blobOfResponse(response: Response): Promise<Blob> {
  const { status, url } = response;
  if (!isFileStatus(status)) throw httpError(url, status, await response.text());
  const whole = await response.blob();
  requireWhole(response, whole.size);
  return whole;
}

function countingReader(response: Response, reader: ByteReader): ByteReader {
  let loaded = 0;
  async function read(): ReturnType<ByteReader['read']> {
    const bytes = await reader.read();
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
  open(data, options) {
    // For a body that was used already, `blob()` gives the engine's own error.
    if (!isFileStatus(data.status) || !data.body || data.bodyUsed)
      return blobOfResponse(data).then((whole) => blob.open(whole, options));
    return andThen(stream.open(data.body, options), (reader) => countingReader(data, reader));
  },
};
