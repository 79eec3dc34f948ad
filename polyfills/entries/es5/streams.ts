import * as streams from 'web-streams-polyfill/es5';
import { globalScope } from '../../../adapters/platform/scope.ts';
import { isView } from '../../../adapters/platform/values.ts';
import { holds } from '../../feature.ts';
import { createPatcher } from '../../patcher.ts';

const { define } = createPatcher([]);

/** Pipes a stream of the engine's through one of a polyfill's, which alone can write to its kind. */
function pipeTo(
  this: ReadableStream,
  to: WritableStream,
  options?: StreamPipeOptions,
): Promise<void> {
  // The page may have loaded a polyfill of its own since.
  const isOurs = WritableStream === Object(streams.WritableStream);
  const Stream: typeof ReadableStream = isOurs ? Object(streams.ReadableStream) : ReadableStream;
  const reader = this.getReader();
  const source: UnderlyingDefaultSource = {
    pull: (into) =>
      reader.read().then(({ done, value }) => (done ? into.close() : into.enqueue(value))),
    cancel: (reason) => reader.cancel(reason),
  };
  const piping = new Stream(source, { highWaterMark: 0 }).pipeTo(to, options);
  const release = (): boolean => holds(() => reader.releaseLock());
  piping.then(release, release);
  return piping;
}

// A native stream pipes only to another native one, so the two kinds are mixed as little as possible.
if (!holds(() => new ReadableStream())) {
  for (const name of Object.keys(streams)) {
    define(globalScope, name, streams[name as keyof typeof streams]);
  }
  // Byte streams call it on every chunk.
  if (holds(() => !ArrayBuffer.isView)) define(ArrayBuffer, 'isView', isView);
} else if (!holds(() => new WritableStream())) {
  // iOS 12 has only readable streams, and `createWriteStream` needs this one.
  define(globalScope, 'WritableStream', streams.WritableStream);
  // Apps take it as the sign that they can pipe. The engine's `pipeTo`, if any, would refuse it.
  define(ReadableStream.prototype, 'pipeTo', pipeTo);
}
