import { stringOfUnits } from '../../convert/binary-string.ts';
import { openCursor, type Cursor } from '../cursor.ts';
import { builtInSignatures } from './formats.ts';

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

/** Each tag costs a read, and a file could consist of nothing else. */
const MAX_TAGS = 4;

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
  const cursor = openCursor(blob, { signal });
  const head = await cursor.peek(signatures.reduce(reach, HEAD_SIZE));
  const own = signatures.filter((signature) => matches(head, signature));
  return own
    .map(({ type }) => type)
    .concat(await typesBehindTags(cursor, head), builtInTypes(head));
}

function builtInTypes(head: Uint8Array): string[] {
  const text = stringOfUnits(head.subarray(0, HEAD_SIZE));
  return builtInSignatures()
    .filter(([, signature]) => signature.test(text))
    .map(([type]) => type);
}

/** ID3 tags were made for MP3, but taggers put them in front of any sound. */
async function typesBehindTags(cursor: Cursor, start: Uint8Array): Promise<string[]> {
  let head = start;
  for (let tags = 0; tags < MAX_TAGS && tagLength(head) > 0; tags++) {
    cursor.position = Math.min(cursor.position + tagLength(head), cursor.size);
    head = await cursor.peek(HEAD_SIZE);
  }
  return head === start ? [] : builtInTypes(head).filter((type) => /^audio\//.test(type));
}

/** The length of the ID3 tag that some bytes start with, or 0. Its size has seven bits a byte. */
function tagLength(head: Uint8Array): number {
  if (head.length < 10 || stringOfUnits(head.subarray(0, 3)) !== 'ID3' || head[3]! > 4) return 0;
  const footer = head[5]! & 0x10 ? 10 : 0;
  return 10 + ((head[6]! << 21) | (head[7]! << 14) | (head[8]! << 7) | head[9]!) + footer;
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
