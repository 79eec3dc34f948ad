import { stringOfUnits } from '../../convert/binary-string.ts';
import { openCursor } from '../cursor.ts';
import { knownFormats } from './formats.ts';

/** How the files of a type start. */
export interface Signature {
  type: string;
  /** Numbers, with `null` for any byte; or a string of one character a byte. */
  bytes: ArrayLike<number | null> | string;
  /** Where the bytes are; 0 by default. */
  offset?: number;
}

export interface SniffOptions {
  /** Tried in order, before the built-in ones. */
  signatures?: readonly Signature[];
  signal?: AbortSignal;
}

/** Enough for every built-in signature. */
const HEAD_SIZE = 64;

/**
 * The type that the first bytes of a Blob show, whatever its name and `type` say; `undefined` if
 * they show none, as with text.
 *
 * @example
 * if ((await sniffType(file)) === 'image/heic') warn('Only Safari shows this photo.');
 */
export function sniffType(blob: Blob, options: SniffOptions = {}): Promise<string | undefined> {
  return matchingTypes(blob, options).then((types) => types[0]);
}

/** Every type whose signature the Blob has, best first. */
export async function matchingTypes(
  blob: Blob,
  { signatures = [], signal }: SniffOptions,
): Promise<string[]> {
  const head = await openCursor(blob, { signal }).peek(signatures.reduce(reach, HEAD_SIZE));
  const text = stringOfUnits(head.subarray(0, HEAD_SIZE));
  const own = signatures.filter((signature) => matches(head, signature));
  const builtIn = knownFormats().filter(([, , signature]) => signature?.test(text));
  return own.map(({ type }) => type).concat(builtIn.map(([type]) => type));
}

function reach(length: number, { type, bytes, offset = 0 }: Signature): number {
  if (type && bytes?.length && offset >= 0) return Math.max(length, offset + bytes.length);
  throw new TypeError('Cannot use a signature: it needs a type, some bytes and no negative offset');
}

function matches(head: Uint8Array, { bytes, offset = 0 }: Signature): boolean {
  return [].every.call(Object(bytes), (byte: number | string | null, index) => {
    const actual = head[offset + index];
    if (byte === null) return actual !== undefined;
    return actual === (typeof byte === 'string' ? byte.charCodeAt(0) : byte);
  });
}
