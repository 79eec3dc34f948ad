// The first stage of a save: what the data is.
import { brandOf, isBlob } from '../../platform/values.ts';
import type { SaveOptions, Source } from '../common/types.ts';
import { ignore } from '../common/errors.ts';
import { andThen, type Eventually } from '../common/eventually.ts';
import { defaultName, typeFromName } from '../names/media-types.ts';
import { safeFileName } from '../names/safe-file-name.ts';
import type { Kind } from './kind.ts';
import { isResponse, response } from './response.ts';
import { chunkReaderOf, stream } from './stream.ts';
import { blob, bytes, canvas, commandText, text } from './whole.ts';

const KINDS: Kind[] = [commandText, text, blob, bytes, canvas, response, stream];

function sourceOf(data: unknown, given: unknown, options: SaveOptions): Eventually<Source> {
  if (given && typeof given !== 'string') {
    throw new TypeError('Cannot save: the name is no string; the options come third');
  }
  const kind = KINDS.filter((candidate) => candidate.is(data))[0];
  if (!kind) throw new TypeError(`Cannot save: ${brandOf(data)} is not text, bytes or a stream`);

  const own = kind.describe?.(data, options);
  const knownType = options.type || own?.type;
  const name = safeFileName((given as string) || own?.name || defaultName(knownType));
  const type = knownType || typeFromName(name);
  return andThen(kind.open(data, { ...options, type }), (content) => ({ name, type, content }));
}

/** Gives data one shape: a safe name, a type, and its content as a Blob or as bytes to read. */
export function openSource(
  data: unknown,
  name: string | undefined,
  options: SaveOptions,
): Eventually<Source> {
  return andThen(data, (value) => sourceOf(value, name, options));
}

/** Lets go of the data of a save that has failed, even if it is still to come. */
export function cancelSource(
  data: unknown,
  source: Eventually<Source> | undefined,
  reason: unknown,
): void {
  const cancelData = (): unknown =>
    andThen(data, (value) => chunkReaderOf(isResponse(value) ? value.body : value)?.cancel(reason));
  const cancelContent = ({ content }: Source): unknown =>
    typeof content === 'string' || isBlob(content) || content.cancel(reason);
  Promise.resolve(source)
    .then((opened) => (opened ? cancelContent(opened) : cancelData()), cancelData)
    .catch(ignore);
}
