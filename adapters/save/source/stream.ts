import type { Encode } from '../../convert/code-pages.ts';
import { brandOf, bytesOf, isArrayBuffer, isBlob, isView } from '../../platform/values.ts';
import { blobReader } from '../common/blob-reader.ts';
import { BOM } from '../common/byte-order-mark.ts';
import type { ByteReader, SaveChunk } from '../common/types.ts';
import { andThen } from '../common/eventually.ts';
import { encoderFor, refuseEncoding } from './encoding.ts';
import type { Kind } from './kind.ts';

export interface Step {
  done?: boolean;
  value?: unknown;
}

/** A ReadableStream's reader, or an object with the same methods. */
export interface ChunkReader {
  read(): Promise<Step>;
  cancel(reason: unknown): unknown;
  /** How many bytes are expected, if that is known. */
  size?: number;
}

/** Long text is encoded in pieces of this many characters, so that the page stays responsive. */
const PIECE_LENGTH = 262_144;

const asyncIteratorOf = (data: unknown): (() => AsyncIterator<unknown>) | false | undefined =>
  typeof Symbol === 'function' && Object(data)[Symbol.asyncIterator];

/** Starts to read a stream or an async iterable. Returns undefined for other data. */
export function chunkReaderOf(data: unknown): ChunkReader | undefined {
  if (Object(data).getReader) return (data as ReadableStream).getReader();
  const iterate = asyncIteratorOf(data);
  if (!iterate) return undefined;
  const iterator = iterate.call(data);
  return { read: () => iterator.next(), cancel: () => iterator.return?.() };
}

/** Makes a reader look like a stream to `save`, so that engines without streams can save it. */
export function asStream(reader: ChunkReader): ReadableStream<SaveChunk> {
  return { getReader: () => reader } as Partial<ReadableStream> as ReadableStream<SaveChunk>;
}

/** How much of the text to encode now. A high surrogate at the end waits for the next chunk. */
function pieceLength(text: string): number {
  const length = Math.min(text.length, PIECE_LENGTH);
  return /[\ud800-\udbff]/.test(text.charAt(length - 1)) ? length - 1 : length;
}

function encodeChunks(chunks: ChunkReader, encode: Encode, encoding?: string): ByteReader {
  let text = '';
  let readBlob: ByteReader['read'] | undefined;
  /** The step that followed a lone high surrogate. It is handled once that has been encoded. */
  let postponed: Step | undefined;

  function takeText(length: number): Uint8Array {
    const piece = text.slice(0, length);
    text = text.slice(length);
    return encode(piece);
  }

  function takeBytes(chunk: unknown): Uint8Array {
    refuseEncoding(encoding);
    if (isView(chunk) || isArrayBuffer(chunk)) return bytesOf(chunk);
    if (!isBlob(chunk)) {
      throw new TypeError(`Cannot save: a chunk is ${brandOf(chunk)}, not text, bytes or a Blob`);
    }
    readBlob = blobReader(chunk).read;
    return new Uint8Array(0);
  }

  async function read(): Promise<Uint8Array | undefined> {
    const ofBlob = readBlob && (await readBlob());
    if (ofBlob) return ofBlob;
    readBlob = undefined;
    if (pieceLength(text) > 0) return takeText(pieceLength(text));

    const step = postponed || (await chunks.read());
    postponed = undefined;
    if (!step.done && typeof step.value === 'string') {
      text += step.value;
      return takeText(pieceLength(text));
    }
    if (text) {
      postponed = step;
      return takeText(text.length);
    }
    return step.done ? undefined : takeBytes(step.value);
  }

  return { read, cancel: (reason) => chunks.cancel(reason), size: chunks.size };
}

/** A stream or an async iterable, whose chunks are text, bytes and Blobs. */
export const stream: Kind<unknown, ByteReader> = {
  is: (data) => !!(Object(data).getReader || asyncIteratorOf(data)),
  open: (data, { bom, encoding }) =>
    andThen(encoderFor(encoding), (encode) => {
      const mark = bom ? encode(BOM) : undefined;
      return { ...encodeChunks(chunkReaderOf(data)!, encode, encoding), mark };
    }),
};
