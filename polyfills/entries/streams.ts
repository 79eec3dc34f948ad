import * as streams from 'web-streams-polyfill/es5';
import { isView } from '../../adapters/platform/buffers.ts';
import { globalScope } from '../../adapters/platform/scope.ts';
import { holds } from '../holds.ts';
import { createPatcher } from '../patcher.ts';

// All or nothing: a stream of the engine's own pipes only to another.
if (!holds(() => new ReadableStream())) {
  const { define } = createPatcher([]);
  for (const name of Object.keys(streams)) {
    define(globalScope, name, streams[name as keyof typeof streams]);
  }
  // Byte streams call it on every chunk.
  if (holds(() => !ArrayBuffer.isView)) define(ArrayBuffer, 'isView', isView);
}
