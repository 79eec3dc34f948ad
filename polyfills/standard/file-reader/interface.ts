import type { Scope } from '../../../adapters/platform/scope.ts';
import { cutsEmptyDataURLs } from '../../../adapters/platform/text-decoding.ts';
import { holds, type Feature } from '../../feature.ts';
import { assertBlob } from '../blob/read-bytes.ts';
import { toDOMString } from '../webidl/conversions.ts';
import { createProgressEvent, ScriptEventTarget } from '../webidl/events.ts';
import {
  createPrototype,
  defineInterface,
  withAttributes,
  withSignature,
} from '../webidl/interface.ts';
import { ENGINE_READER, engineReader, isTestDouble } from './engine-reader.ts';
import { EMPTY, READ_METHODS, READER_EVENTS } from './names.ts';
import { abortRead, readStarter, type ReaderState } from './read-operation.ts';

type Handler = (event: Event) => void;
type Reader = EventTarget & { __state: ReaderState & { handlers: Record<string, Handler | null> } };
type Getter = (this: Reader) => unknown;
type Setter = (this: Reader, value: unknown) => void;

/** The constants for `readyState`, in the order of their values. */
const READY_STATES = ['EMPTY', 'LOADING', 'DONE'];

/** Checks all the behaviour of a FileReader that can be seen synchronously. */
function followsTheStandard({ FileReader, Blob, DOMException }: Scope): boolean {
  const reader = new FileReader();
  const blob = new Blob([]);
  let log = '';
  // PhantomJS 1.9 has no `addEventListener` here. Before Firefox 79, `loadstart` fires
  // synchronously: https://bugzilla.mozilla.org/show_bug.cgi?id=1502403
  for (const type of READER_EVENTS) reader.addEventListener(type, () => (log += type));
  // Deno 2.9 stays in the LOADING state after it has refused this.
  holds(() => reader.readAsText({} as Blob));
  // IE 10 and 11 lack this method, and no native reader accepts a script Blob.
  reader.readAsBinaryString(blob);
  // Chromium 78 has a `result` while it is still loading.
  if (reader.result !== null) return false;

  let error: unknown;
  reader.onabort = () => {
    ({ error } = reader);
    reader.readAsText(blob);
  };
  reader.abort();
  // Browsers set `error` on abort; before Safari 13 it is a DOMError, which fails here. A reader
  // that sets none must follow the standard exactly: a read that starts in `onabort` suppresses
  // `loadend`. jsdom 26 and happy-dom 21 do not. https://w3c.github.io/FileAPI/#dfn-abort
  return error ? error instanceof DOMException && /^abort/.test(log) : log === 'abort';
}

/**
 * Whether the engine's EventTarget can dispatch our events. It cannot be constructed before Chrome
 * 64, Firefox 59 and Safari 14. workerd's calls `on…` handlers itself, so they would run twice.
 * Node's throws if a test has replaced the event classes.
 */
function canUseEventTarget({ EventTarget }: Scope, event: Event): boolean {
  let callsHandlers = false;
  const target = withAttributes(new EventTarget(), { onload: () => (callsHandlers = true) });
  target.dispatchEvent(event);
  return !callsHandlers;
}

/**
 * FileReader's states, events and errors, written in script. The engine's reader, if there is one,
 * still reads the bytes.
 * https://w3c.github.io/FileAPI/#APIASynch
 */
export const fileReaderInterface: Feature = {
  id: 'file-reader.interface',
  probe: (scope) =>
    ENGINE_READER in scope.FileReader ||
    isTestDouble(scope) ||
    (followsTheStandard(scope) && !cutsEmptyDataURLs(scope)),
  requires: ({ Blob }) => Blob && Uint8Array,
  install(scope, patch) {
    const { EventTarget, Event, ProgressEvent } = scope;
    // Taken now, since a test may replace the globals later.
    const createEvent = (type: string, loaded: number, total: number): Event =>
      createProgressEvent({ Event, ProgressEvent }, type, {
        lengthComputable: total > 0,
        loaded,
        total,
      });
    const underlying = engineReader(scope);
    const startRead = readStarter(scope);
    const hasEventTarget = holds(() => canUseEventTarget(scope, createEvent('load', 0, 0)));
    const events = (hasEventTarget ? EventTarget : ScriptEventTarget).prototype as EventTarget;
    const prototype = createPrototype('FileReader', EventTarget) as Reader;

    function listen(this: Reader, ...args: [type: string, listener: Handler]): void {
      this.__state.listened[args[0]] = true;
      events.addEventListener.apply(this, args);
    }

    const FileReader = defineInterface(scope, patch, 'FileReader', 0, prototype, () => {
      const reader: EventTarget = hasEventTarget ? new EventTarget() : Object.create(prototype);
      const state: Reader['__state'] = {
        readyState: EMPTY,
        result: null,
        error: null,
        listened: {},
        handlers: {},
        fire: (type, loaded, total) => reader.dispatchEvent(createEvent(type, loaded, total)),
      };
      return withAttributes(reader, { __state: state });
    });
    withAttributes(FileReader, { [ENGINE_READER]: underlying });
    READY_STATES.forEach((name, value) => {
      for (const owner of [FileReader, prototype])
        Object.defineProperty(owner, name, { value, enumerable: true });
    });

    const method = (name: string, length: number, body: unknown): void =>
      patch.define(prototype, name, withSignature(name, length, body));
    const attribute = (name: string, get: Getter, set?: Setter): void =>
      patch.accessor(
        prototype,
        name,
        withSignature('get ' + name, 0, get),
        withSignature('set ' + name, 1, set),
      );

    method('addEventListener', 2, listen);
    if (!hasEventTarget) {
      method('removeEventListener', 2, events.removeEventListener);
      method('dispatchEvent', 1, events.dispatchEvent);
    }

    // In happy-dom 21 these are writable fields, and tests assign to them.
    const areFields = holds(
      () => Object.getOwnPropertyDescriptor(new underlying!(), 'result')!.writable,
    );
    for (const key of ['readyState', 'result', 'error'] as const) {
      function get(this: Reader): unknown {
        return this.__state[key];
      }
      function set(this: Reader, value: unknown): void {
        Object(this.__state)[key] = value;
      }
      attribute(key, get, areFields ? set : undefined);
    }

    // An `on…` handler is a listener that is added when the attribute is first set.
    // https://html.spec.whatwg.org/multipage/webappapis.html#event-handler-attributes
    for (const type of READER_EVENTS) {
      attribute(
        'on' + type,
        function () {
          return this.__state.handlers[type] || null;
        },
        function (handler) {
          const { handlers } = this.__state;
          if (!(type in handlers))
            listen.call(this, type, (event) => handlers[type]?.call(this, event));
          handlers[type] = typeof handler === 'function' ? (handler as Handler) : null;
        },
      );
    }

    for (const name of READ_METHODS) {
      method(name, 1, function (this: Reader, blob: unknown, label: unknown = '') {
        assertBlob(scope, blob);
        startRead(this.__state, name, blob, toDOMString(label));
      });
    }
    method('abort', 0, function (this: Reader) {
      abortRead(this.__state);
    });
  },
};
