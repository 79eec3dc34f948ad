import { decodeUTF8, withoutBOM } from '../../../adapters/convert/text.ts';
import { engineMethod, partsOf } from '../../../adapters/platform/marks.ts';
import { readableStreamOf, type Scope } from '../../../adapters/platform/scope.ts';
import { sizeOf } from '../../../adapters/platform/values.ts';
import { byteStreamOf, type Chunks } from './byte-stream.ts';
import { blobMethod } from './method.ts';
import { assertBlob, bytePromiser } from './read-bytes.ts';
import { join } from './script-blob.ts';

const CHUNK_SIZE = 0x100000;

// Edge 18 has a ReadableStream, but its constructor throws.
export const hasStreams = (scope: Scope): unknown => scope.Blob && new (readableStreamOf(scope)!)();

/** Returns a function that reads a Blob one chunk at a time, so that memory use stays flat. */
function chunker(scope: Scope, prototype: Blob): (blob: Blob) => Chunks {
  const engineStream = engineMethod(prototype.stream);
  const promiseBytes = bytePromiser(scope);

  return (blob) => {
    assertBlob(scope, blob, '"this"');
    if (engineStream && !partsOf(blob)) {
      const reader = engineStream.call(blob).getReader();
      return {
        // Copy the chunk: happy-dom 21 hands out the Blob's own memory.
        next: () => reader.read().then(({ value }) => value && new scope.Uint8Array(value)),
        cancel: (reason) => reader.cancel(reason),
      };
    }
    const size = sizeOf(blob);
    let offset = 0;
    return {
      next() {
        if (offset >= size) return scope.Promise.resolve(undefined);
        offset += CHUNK_SIZE;
        return promiseBytes(blob.slice(offset - CHUNK_SIZE, offset));
      },
    };
  };
}

/**
 * `blob.stream()`, which is missing before Chrome 76, Firefox 69 and Safari 14.1, and has no BYOB
 * reader in WebKitGTK 2.50 and Bun 1.5.
 * https://w3c.github.io/FileAPI/#dom-blob-stream
 */
export const blobStream = /* @__PURE__ */ blobMethod(
  {
    id: 'blob.stream',
    name: 'stream',
    requires: hasStreams,
    create(scope, prototype) {
      const chunksOf = chunker(scope, prototype);
      // Another polyfill may replace ReadableStream, before or after this one. `Response` takes only
      // the engine's kind, so keep that if `stream()` gave it. Otherwise use the page's.
      const engineStream = engineMethod(prototype.stream)?.call(new scope.Blob([]));
      return function stream() {
        const Stream = engineStream?.constructor || readableStreamOf(scope);
        return byteStreamOf(scope, Stream as typeof ReadableStream, chunksOf(this));
      };
    },
  },
  ({ Blob }) => new Blob([]).stream().getReader({ mode: 'byob' }),
);

/** How many bytes can be decoded now. The last character may continue in the next chunk. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let index = bytes.length - 1; index >= bytes.length - 3; index--) {
    if (bytes[index]! >= 0xc0) return index;
  }
  return bytes.length;
}

function textSource(chunks: Chunks): UnderlyingDefaultSource<string> {
  let rest = new Uint8Array(0);
  let isFirst = true;
  const pull = (controller: ReadableStreamDefaultController<string>): Promise<unknown> =>
    chunks.next().then((chunk) => {
      const bytes = chunk ? join([rest, chunk]) : rest;
      const taken = chunk ? wholeCharacters(bytes) : bytes.length;
      rest = bytes.subarray(taken);

      const decoded = decodeUTF8(bytes.subarray(0, taken));
      const text = isFirst ? withoutBOM(decoded) : decoded;
      if (taken) isFirst = false;
      if (text) controller.enqueue(text);
      if (!chunk) return controller.close();
      return text || pull(controller);
    });
  return { pull: pull as UnderlyingDefaultSource['pull'], cancel: chunks.cancel };
}

/**
 * `blob.textStream()`, which Firefox 153 and WebKitGTK 2.50 lack.
 * https://w3c.github.io/FileAPI/#blob-section
 */
export const blobTextStream = /* @__PURE__ */ blobMethod(
  {
    id: 'blob.text-stream',
    name: 'textStream',
    requires: hasStreams,
    create(scope, prototype) {
      const chunksOf = chunker(scope, prototype);
      return function textStream() {
        const Stream = readableStreamOf(scope)!;
        return new Stream(textSource(chunksOf(this)), { highWaterMark: 0 });
      };
    },
  },
  () => true,
);
