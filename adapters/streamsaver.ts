// A stand-in for the module `streamsaver`, with the exports of its version 2.0.6.
import { globalScope } from './platform/scope.ts';
import { createSink, type WriteStreamOptions } from './save/sink.ts';

/** StreamSaver's options, and those of our `createWriteStream`, such as `live`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in @types/streamsaver
export interface CreateWriteStreamOptions<I = any, O = any> extends WriteStreamOptions {
  /** Only a hint: a file of another size is saved too. */
  size?: number | null;
  writableStrategy?: QueuingStrategy<I>;
  /** Ignored. */
  readableStrategy?: QueuingStrategy<O>;
  /** Ignored. */
  pathname?: string | null;
}

export interface Version {
  full: string;
  major: number;
  minor: number;
  dot: number;
}

/**
 * A stream whose bytes are saved as a file once it is closed.
 *
 * @example
 * import streamSaver from 'blobwright/streamsaver';
 * await response.body.pipeTo(streamSaver.createWriteStream('backup.tar'));
 */
export function createWriteStream(
  filename: string,
  options?: CreateWriteStreamOptions,
): globalThis.WritableStream<Uint8Array> {
  // Old callers pass a size or a strategy in the place of the options.
  const given: CreateWriteStreamOptions & QueuingStrategy = Object(options);
  // Where it has no service worker, StreamSaver keeps a file of any size in memory.
  const { sink } = createSink(filename, { bufferLimit: Infinity, ...given, size: undefined });
  // The app's ponyfill is only for engines without the class: a native `pipeTo` would refuse it.
  const Writable = globalScope.WritableStream || streamSaver.WritableStream;
  return new Writable(sink, given.highWaterMark ? given : given.writableStrategy);
}

/* eslint-disable prefer-const -- Apps assign to these, which the types must allow. */
export let WritableStream: typeof globalThis.WritableStream = globalScope.WritableStream;
export let TransformStream: typeof globalThis.TransformStream = globalScope.TransformStream;
export let supported = true;
/** Ignored: nothing is loaded from another page. */
export let mitm = '';
/** What StreamSaver 2.0.6 reports. */
export const version: Version = { full: '2.0.5', major: 2, minor: 0, dot: 5 };

const streamSaver = {
  createWriteStream,
  WritableStream,
  TransformStream,
  supported,
  version,
  mitm,
};

export default streamSaver;
