// The first stage of a save: what the data is.
import { throwIfAborted } from '../../platform/task.ts';
import { brandOf } from '../../platform/values.ts';
import type { SaveOptions, Source } from '../common/types.ts';
import { ignore } from '../common/errors.ts';
import { andThen, type Eventually } from '../common/eventually.ts';
import { defaultName, typeFromName } from '../names/media-types.ts';
import { safeFileName } from '../names/safe-file-name.ts';
import type { Kind } from './kind.ts';
import { isResponse, response } from './response.ts';
import { chunkReaderOf, stream } from './stream.ts';
import { blob, bytes, canvas, commandText, encodedText, text } from './whole.ts';

/** The first kind that matches is used. */
export const BLOB_KINDS: Kind[] = [text, blob, bytes];
// prettier-ignore
export const ALL_KINDS: Kind[] = [encodedText, commandText, text, blob, bytes, canvas, response, stream];

/** Normalizes any data to a safe name, a type, and its content as a Blob or as bytes to read. */
export function openSource(
  pending: unknown,
  given: string | undefined,
  options: SaveOptions,
  kinds: Kind[],
): Eventually<Source> {
  throwIfAborted(options.signal);
  return andThen(pending, (data) => {
    if (given && typeof given !== 'string') {
      throw new TypeError('Cannot save: the name is not a string; the options come third');
    }
    const kind = kinds.filter((candidate) => candidate.is(data, options))[0];
    if (!kind) {
      throw new TypeError(
        `Cannot save: ${brandOf(data)} is not text, bytes or a Blob (save() also takes streams)`,
      );
    }

    const own = kind.describe?.(data, options);
    const knownType = options.type || own?.type;
    const wanted = given || options.handle?.name || own?.name || defaultName(knownType);
    const name = safeFileName(wanted);
    const type = knownType || typeFromName(name);
    return andThen(kind.open(data, { ...options, type }), (content) => ({
      name,
      wanted,
      type,
      content,
    }));
  });
}

/** Cancels the stream of a failed save, even one that is still behind a promise. */
export function cancelSource(
  data: unknown,
  source: Eventually<Source> | undefined,
  reason: unknown,
): void {
  const cancelData = (): unknown =>
    andThen(data, (value) => chunkReaderOf(isResponse(value) ? value.body : value)?.cancel(reason));
  Promise.resolve(source)
    .then((opened) => (opened ? Object(opened.content).cancel?.(reason) : cancelData()), cancelData)
    .catch(ignore);
}
