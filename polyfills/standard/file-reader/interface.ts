import { unlessPolyfill } from '../../../adapters/platform/polyfill-mark.ts';
import type { Feature } from '../../feature.ts';
import { holds } from '../../holds.ts';
import { toDOMString } from '../webidl/conversions.ts';
import { createPrototype, defineInterface, withAttributes } from '../webidl/interface.ts';
import { ENGINE_READER, engineReader } from './engine-reader.ts';
import { eventsOf } from './events.ts';
import { DONE, EMPTY, LOADING, READ_METHODS, READER_EVENTS } from './names.ts';
import { assertBlob } from './package-data.ts';
import { abortRead, startRead, type ReaderState } from './read-operation.ts';

type Handler = ((event: Event) => void) | null;
type Reader = EventTarget & { __state: ReaderState & { handlers: Record<string, Handler> } };

/** An `on…` attribute is a listener that takes its place in the order when it is first set. */
function setHandler(reader: Reader, type: string, handler: unknown): void {
  const { handlers } = reader.__state;
  if (!(type in handlers)) {
    reader.addEventListener(type, (event) => handlers[type]?.call(reader, event));
  }
  handlers[type] = typeof handler === 'function' ? (handler as Handler) : null;
}

/**
 * FileReader's states, events and errors in script. Where the engine has a reader, that still
 * fetches the bytes.
 */
export const fileReaderInterface: Feature = {
  id: 'file-reader.interface',
  probe({ FileReader, Blob }) {
    if (ENGINE_READER in FileReader) return true;
    const reader = new FileReader();
    let startedAtOnce = false;
    // Old WebKit has no addEventListener here, and Firefox until 79 fires too early.
    reader.addEventListener('loadstart', () => (startedAtOnce = true));
    // Deno stays busy after it has refused this.
    holds(() => reader.readAsText(0 as never));
    // IE has no such method, and no engine can read a Blob in script.
    reader.readAsBinaryString(new Blob([]));
    // The order of events and the names of errors show only after a probe has returned. The
    // revision of the standard that settled them also brought `arrayBuffer`.
    return !startedAtOnce && unlessPolyfill(Blob.prototype.arrayBuffer);
  },
  requires: ({ Blob }) => Blob && Uint8Array,
  install(scope, patch) {
    const { createTarget, fire } = eventsOf(scope);
    const underlying = engineReader(scope);
    const prototype = createPrototype('FileReader', scope.EventTarget) as Reader;

    const FileReader = defineInterface(scope, patch, 'FileReader', prototype, () => {
      const reader = createTarget(prototype);
      const state: Reader['__state'] = {
        readyState: EMPTY,
        result: null,
        error: null,
        handlers: {},
        fire: (type, loaded, total) => fire(reader, type, loaded, total),
      };
      return withAttributes(reader, { __state: state });
    });
    withAttributes(FileReader, { EMPTY, LOADING, DONE, [ENGINE_READER]: underlying });
    withAttributes(prototype, { EMPTY, LOADING, DONE });

    for (const key of ['readyState', 'result', 'error'] as const) {
      patch.accessor(prototype, key, function () {
        return this.__state[key];
      });
    }
    for (const type of READER_EVENTS) {
      patch.accessor(
        prototype,
        'on' + type,
        function () {
          return this.__state.handlers[type] || null;
        },
        function (handler) {
          setHandler(this, type, handler);
        },
      );
    }
    for (const method of READ_METHODS) {
      patch.define(prototype, method, function (this: Reader, blob: unknown, label: unknown = '') {
        assertBlob(scope, blob);
        startRead(scope, this.__state, method, blob, toDOMString(label));
      });
    }
    patch.define(prototype, 'abort', function abort(this: Reader) {
      abortRead(this.__state);
    });
  },
};
