// What MSW itself needs and Jest's window lacks. None of it has to do with files.
import { ReadableStream, TransformStream, WritableStream } from 'node:stream/web';
import { TextDecoder, TextEncoder } from 'node:util';
import { BroadcastChannel } from 'node:worker_threads';

const needed = {
  BroadcastChannel,
  ReadableStream,
  TextDecoder,
  TextEncoder,
  TransformStream,
  WritableStream,
};
for (const [name, value] of Object.entries(needed)) globalThis[name] ??= value;
