import { readableStreamOf } from '../../../adapters/platform/scope.ts';
import type { Feature } from '../../feature.ts';
import { hasStreams } from './streams.ts';

function iteratorOf(stream: ReadableStream, options?: ReadableStreamIteratorOptions): object {
  const reader = stream.getReader();
  let isOver = false;
  function end(value?: unknown): object {
    isOver = true;
    reader.releaseLock();
    return { done: true, value };
  }
  function fail(error: unknown): never {
    end();
    throw error;
  }

  return {
    next: () =>
      isOver
        ? Promise.resolve(end())
        : reader.read().then((step) => (step.done ? end() : step), fail),
    return: (value: unknown) =>
      Promise.resolve(isOver || options?.preventCancel || reader.cancel(value)).then(
        () => end(value),
        fail,
      ),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/**
 * `for await (const chunk of blob.stream())`, which throws before Chrome 124 and Firefox 110, and in
 * WebKitGTK 2.50. https://streams.spec.whatwg.org/#rs-asynciterator
 */
export const streamAsyncIterator: Feature = {
  id: 'stream.async-iterator',
  probe: (scope) => scope.Blob && readableStreamOf(scope)!.prototype.values,
  requires: hasStreams,
  install(scope, patch) {
    const { prototype } = readableStreamOf(scope)!;
    function values(this: ReadableStream, options?: ReadableStreamIteratorOptions): object {
      return iteratorOf(this, options);
    }
    patch.define(prototype, 'values', values);
    if (Symbol.asyncIterator) patch.define(prototype, Symbol.asyncIterator, values);
  },
};
