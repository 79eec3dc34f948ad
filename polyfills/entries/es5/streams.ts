import * as streams from 'web-streams-polyfill/es5';
import { globalScope } from '../../../adapters/platform/scope.ts';
import { isView } from '../../../adapters/platform/values.ts';
import { holds } from '../../feature.ts';
import { createPatcher } from '../../patcher.ts';

const { define } = createPatcher([]);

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
}
