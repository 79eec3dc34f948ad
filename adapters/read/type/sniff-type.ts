import { stringOfUnits } from '../../convert/binary-string.ts';
import { openCursor, type Cursor } from '../cursor.ts';
import { SIGNATURES } from './signatures.ts';

/** How the files of a type start. */
export interface Signature {
  type: string;
  /** Numbers, with `null` for any byte; or a string with one character per byte. */
  bytes: ArrayLike<number | null> | string;
  /** Where the bytes are. Default: 0. */
  offset?: number;
}

/** The options of `sniffType`. */
export interface SniffOptions {
  /** Tried in order, before the built-in ones. */
  signatures?: readonly Signature[];
  signal?: AbortSignal;
}

/** Enough for every built-in signature. */
const HEAD_SIZE = 64;

/** Skip at most this many ID3 tags: each costs a read, and a file could hold thousands. */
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
  const head = await cursor.peek(signatures.reduce(bytesNeeded, HEAD_SIZE));
  const own = signatures.filter((signature) => matches(head, signature));
  return own
    .map(({ type }) => type)
    .concat(await typesBehindTags(cursor, head), builtInTypes(head));
}

function builtInTypes(head: Uint8Array): string[] {
  const text = stringOfUnits(head.subarray(0, HEAD_SIZE));
  return SIGNATURES.filter(([, signature]) => signature.test(text)).map(([type]) => type);
}

/** ID3 tags were made for MP3, but tag editors put them in front of any audio format. */
async function typesBehindTags(cursor: Cursor, start: Uint8Array): Promise<string[]> {
  let head = start;
  for (let tags = 0; tags < MAX_TAGS && tagLength(head) > 0; tags++) {
    cursor.position = Math.min(cursor.position + tagLength(head), cursor.size);
    head = await cursor.peek(HEAD_SIZE);
  }
  return head === start ? [] : builtInTypes(head).filter((type) => /^audio\//.test(type));
}

/** The length of the ID3 tag at the start of `head`, or 0. The size field uses 7 bits per byte. */
function tagLength(head: Uint8Array): number {
  if (head.length < 10 || stringOfUnits(head.subarray(0, 3)) !== 'ID3' || head[3]! > 4) return 0;
  const footer = head[5]! & 0x10 ? 10 : 0;
  return 10 + ((head[6]! << 21) | (head[7]! << 14) | (head[8]! << 7) | head[9]!) + footer;
}

function bytesNeeded(length: number, { type, bytes, offset = 0 }: Signature): number {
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
