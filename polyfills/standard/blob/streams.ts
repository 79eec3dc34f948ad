import { decodeUTF8, withoutBOM } from '../../../adapters/convert/decode-utf8.ts';
import { readableStreamOf } from '../../../adapters/platform/readable-stream.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Feature } from '../../feature.ts';
import { holds } from '../../holds.ts';
import { promiseBytes } from './read-bytes.ts';
import { blobSlice } from './slice.ts';

const CHUNK_SIZE = 0x100000;

/** Turns the bytes at an offset into a chunk, and says how many of them it took. */
type Chunker = (
  bytes: Uint8Array<ArrayBuffer>,
  isFirst: boolean,
  isLast: boolean,
) => [chunk: { length: number }, taken: number];

/** Reads a slice only when a chunk is asked for, so that memory stays flat. */
function sourceOf(scope: Scope, blob: Blob, toChunk: Chunker): UnderlyingDefaultSource {
  let offset = 0;
  return {
    pull(controller) {
      const end = Math.min(offset + CHUNK_SIZE, blob.size);
      const isLast = end === blob.size;
      return promiseBytes(scope, blob.slice(offset, end)).then((bytes) => {
        const [chunk, taken] = toChunk(bytes, !offset, isLast);
        offset += taken;
        if (chunk.length) controller.enqueue(chunk);
        if (!isLast) return;
        controller.close();
        // A reader that brought its own buffer waits until it gets that back.
        (controller as unknown as ReadableByteStreamController).byobRequest?.respond(0);
      });
    },
  };
}

/** How many bytes come before a last character that may go on in the next chunk. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let index = bytes.length - 1; index >= bytes.length - 3; index--) {
    if (bytes[index]! >= 0xc0) return index;
  }
  return bytes.length;
}

function streamer(
  id: string,
  method: string,
  type: 'bytes' | undefined,
  toChunk: Chunker,
): Feature {
  return {
    id,
    buildsOn: [blobSlice],
    probe: ({ Blob }) => method in Blob.prototype,
    // EdgeHTML has a ReadableStream that cannot be constructed.
    requires: (scope) => scope.Blob && new (readableStreamOf(scope)!)(),
    install(scope, patch) {
      const Stream = readableStreamOf(scope)!;
      // The engine's own kind of stream is worth more than a BYOB reader: `Response` takes no other.
      const kind = holds(() => new Stream({ type } as object)) ? { type } : {};
      patch.define(scope.Blob.prototype, method, function (this: Blob) {
        const source = { ...sourceOf(scope, this, toChunk), ...kind };
        return new Stream(source as UnderlyingSource, { highWaterMark: 0 });
      });
    },
  };
}

export const blobStream = streamer('blob.stream', 'stream', 'bytes', (bytes) => [
  bytes,
  bytes.length,
]);

export const blobTextStream = streamer(
  'blob.text-stream',
  'textStream',
  undefined,
  (bytes, isFirst, isLast) => {
    const taken = isLast ? bytes.length : wholeCharacters(bytes);
    const text = decodeUTF8(bytes.subarray(0, taken));
    return [isFirst ? withoutBOM(text) : text, taken];
  },
);
