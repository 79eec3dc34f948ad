import type { Scope } from '../../../adapters/platform/scope.ts';
import { brandOf } from '../../../adapters/platform/values.ts';
import { holds } from '../../feature.ts';
import { withAttributes } from '../webidl/interface.ts';
import type { Bytes } from './read-bytes.ts';

/** The content of a Blob in chunks. `next` resolves to undefined at the end. */
export interface Chunks {
  next(): Promise<Bytes | undefined>;
  cancel?(reason: unknown): Promise<void>;
}

/** A stream source that enqueues at most `limit()` bytes per pull, and holds back the rest. */
function sourceOf(chunks: Chunks, limit: () => number | undefined): UnderlyingSource<Bytes> {
  let held: Bytes | undefined;
  function pull(controller: ReadableStreamController<Bytes>): Promise<void> | void {
    if (held?.length) {
      const bytes = held.subarray(0, limit() ?? held.length);
      held = held.subarray(bytes.length);
      return controller.enqueue(bytes);
    }
    return chunks.next().then((chunk) => {
      held = chunk;
      if (chunk) return pull(controller);
      controller.close();
      // A pending BYOB read only settles once its buffer is returned.
      // https://streams.spec.whatwg.org/#rs-byob-request-respond
      (controller as ReadableByteStreamController).byobRequest?.respond(0);
    });
  }
  return { pull, cancel: chunks.cancel };
}

/**
 * Makes a default reader act as a BYOB reader. Each read pushes the size of its view onto `limits`.
 */
function asBYOBReader(reader: ReadableStreamDefaultReader<Bytes>, limits: number[]): object {
  const { read } = reader;
  return withAttributes(reader, {
    async read(view: Bytes) {
      if (brandOf(view) !== 'Uint8Array' || !view.length) {
        throw new TypeError('Cannot read: on this engine the view must be a Uint8Array with room');
      }
      limits.push(view.length);
      const { done, value } = await read.call(reader);
      view.set(value || []);
      return { done, value: view.subarray(0, value?.length || 0) };
    },
  });
}

function hasByteStreams(scope: Scope, Stream: typeof ReadableStream): boolean {
  // Safari 10 ignores `type`, and web-streams-polyfill needs DataView to support it, and arrays
  // that core-js does not emulate.
  if (!DataView || 'sham' in Uint8Array) return false;
  let controller = {};
  new Stream({ type: 'bytes', start: (given) => (controller = given) });
  // jsdom and happy-dom use Node's streams, whose byte streams would give chunks that fail
  // `instanceof Uint8Array` in the window.
  return 'byobRequest' in controller && controller instanceof scope.Object;
}

/**
 * Makes a stream that has a BYOB reader. Where `Stream` has no byte streams (Chrome before 89,
 * Firefox before 102, WebKitGTK 2.50), that reader is emulated.
 * https://streams.spec.whatwg.org/#byob-reader-class
 */
export function byteStreamOf(
  scope: Scope,
  Stream: typeof ReadableStream,
  chunks: Chunks,
): ReadableStream<Bytes> {
  const onDemand = { highWaterMark: 0 };
  const limits: number[] = [];
  const source = sourceOf(chunks, () => limits.shift());
  if (holds(() => hasByteStreams(scope, Stream)))
    return new Stream({ ...source, type: 'bytes' }, onDemand);

  const stream = new Stream(source, onDemand);
  return withAttributes(stream, {
    getReader(options?: { mode?: string }) {
      const reader = Stream.prototype.getReader.call(stream) as ReadableStreamDefaultReader;
      return options?.mode === 'byob' ? asBYOBReader(reader, limits) : reader;
    },
  });
}
