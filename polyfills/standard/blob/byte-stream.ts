import { readableStreamOf, type Scope } from '../../../adapters/platform/scope.ts';
import { brandOf } from '../../../adapters/platform/values.ts';
import { holds } from '../../feature.ts';
import { withAttributes } from '../webidl/interface.ts';
import type { Bytes } from './read-bytes.ts';

/** The content of a Blob, piece by piece. `next` gives nothing at the end. */
export interface Chunks {
  next(): Promise<Bytes | undefined>;
  cancel?(reason: unknown): Promise<void>;
}

/** A source that hands over no more at a time than `limit` says, and keeps the rest. */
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
      // A reader that brought its own buffer waits until it gets that back.
      (controller as ReadableByteStreamController).byobRequest?.respond(0);
    });
  }
  return { pull, cancel: chunks.cancel };
}

/** Makes a default reader fill the views that it is given. Each read says in `room` what it can take. */
function asBYOBReader(reader: ReadableStreamDefaultReader<Bytes>, room: number[]): object {
  const { read } = reader;
  return withAttributes(reader, {
    async read(view: Bytes) {
      if (brandOf(view) !== 'Uint8Array' || !view.length) {
        throw new TypeError('Cannot read: on this engine the view must be a Uint8Array with room');
      }
      room.push(view.length);
      const { done, value } = await read.call(reader);
      view.set(value || []);
      return { done, value: view.subarray(0, value?.length || 0) };
    },
  });
}

/**
 * Makes streams of bytes that lend a BYOB reader. They are always of the engine's own kind, since
 * `Response` and `pipeTo` take no other; so without byte streams, that reader is made in script.
 */
export function byteStreamMaker(scope: Scope): (chunks: Chunks) => ReadableStream<Bytes> {
  const Stream = readableStreamOf(scope)!;
  const onDemand = { highWaterMark: 0 };
  const hasByteStreams = holds(() => {
    // Safari 10 ignores the type, and web-streams-polyfill needs DataView for it.
    let controller = {};
    new Stream({ type: 'bytes', start: (given) => (controller = given) });
    // Those of another realm, as Node's are to a simulated DOM, give chunks of that realm.
    return 'byobRequest' in controller && DataView && controller instanceof scope.Object;
  });

  return (chunks) => {
    const room: number[] = [];
    const source = sourceOf(chunks, () => room.shift());
    if (hasByteStreams) return new Stream({ ...source, type: 'bytes' }, onDemand);

    const stream = new Stream(source, onDemand);
    return withAttributes(stream, {
      getReader(options?: { mode?: string }) {
        const reader = Stream.prototype.getReader.call(stream) as ReadableStreamDefaultReader;
        return options?.mode === 'byob' ? asBYOBReader(reader, room) : reader;
      },
    });
  };
}
