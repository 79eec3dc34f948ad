import { brandOf } from '../../platform/values.ts';
import { httpError, isFileStatus } from '../common/errors.ts';
import type { ByteReader } from '../common/types.ts';
import { andThen } from '../common/eventually.ts';
import { nameOfResponse } from '../names/name-of-response.ts';
import type { Kind } from './kind.ts';
import { stream } from './stream.ts';
import { blob } from './whole.ts';

export const isResponse = (data: unknown): data is Response => brandOf(data) === 'Response';

export const isFile = (response: Response): boolean => isFileStatus(response.status);

/** Rejects with the HttpError of a Response that is no file. */
export async function refuseResponse(response: Response): Promise<never> {
  throw httpError(response.url, response.status, await response.text());
}

/** The length of a compressed answer is not that of its file. */
function sizeOf({ headers }: Response): number | undefined {
  if (headers.get('content-encoding')) return undefined;
  return Number(headers.get('content-length')) || undefined;
}

export const response: Kind<Response, Blob | ByteReader> = {
  is: isResponse,
  describe({ headers, url }, options) {
    const type = options.type || headers.get('content-type') || undefined;
    return { name: nameOfResponse(url, headers.get('content-disposition'), type), type };
  },
  open(data, options) {
    if (!isFile(data)) return refuseResponse(data);
    // Of a body that is used, `blob` gives the engine's own error.
    if (!data.body || data.bodyUsed) return data.blob().then((whole) => blob.open(whole, options));
    return andThen(stream.open(data.body, options), (bytes) => ({ ...bytes, size: sizeOf(data) }));
  },
};
