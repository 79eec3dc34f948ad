import type { Scope } from '../../../adapters/platform/scope.ts';
import { holds, type Feature } from '../../feature.ts';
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
import { assertBlob } from './package-data.ts';
import { abortRead, readStarter, type ReaderState } from './read-operation.ts';

type Handler = (event: Event) => void;
type Reader = EventTarget & { __state: ReaderState & { handlers: Record<string, Handler | null> } };
type Getter = (this: Reader) => unknown;
type Setter = (this: Reader, value: unknown) => void;

/** The constants for `readyState`, in the order of their values. */
const READY_STATES = ['EMPTY', 'LOADING', 'DONE'];

/** All that a reader shows of itself before its first task. */
function followsTheStandard({ FileReader, Blob, DOMException }: Scope): boolean {
  const reader = new FileReader();
  const blob = new Blob([]);
  let log = '';
  // Old WebKit has no addEventListener here, and Firefox until 79 fires `loadstart` at once.
  for (const type of READER_EVENTS) reader.addEventListener(type, () => (log += type));
  // Deno stays busy after it has refused this.
  holds(() => reader.readAsText({} as Blob));
  // IE has no such method, and no engine can read a Blob in script.
  reader.readAsBinaryString(blob);
  // Chromium 78 shows a result while it is loading.
  if (reader.result !== null) return false;

  let error: unknown;
  reader.onabort = () => {
    ({ error } = reader);
    reader.readAsText(blob);
  };
  reader.abort();
  // Browsers set an error, which in Safari until 13 is a DOMError. A reader that sets none is held to
  // the letter of the standard: the new read takes `loadend` away. Those of jsdom and happy-dom fail.
  return error ? error instanceof DOMException && /^abort/.test(log) : log === 'abort';
}

/**
 * Whether FileReader can inherit from the engine's EventTarget. That of workerd calls `on…` handlers
 * itself, so they would run twice. Node's throws if a test has replaced the event classes.
 */
function canUseEventTarget({ EventTarget }: Scope, event: Event): boolean {
  let callsHandlers = false;
  const target = withAttributes(new EventTarget(), { onload: () => (callsHandlers = true) });
  target.dispatchEvent(event);
  return !callsHandlers;
}

/**
 * FileReader's states, events and errors in script. Where the engine has a reader, that still
 * fetches the bytes.
 */
export const fileReaderInterface: Feature = {
  id: 'file-reader.interface',
  probe: (scope) =>
    ENGINE_READER in scope.FileReader || isTestDouble(scope) || followsTheStandard(scope),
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
    const isLent = holds(() => canUseEventTarget(scope, createEvent('load', 0, 0)));
    const events = (isLent ? EventTarget : ScriptEventTarget).prototype as EventTarget;
    const prototype = createPrototype('FileReader', EventTarget) as Reader;

    function listen(this: Reader, ...args: [type: string, listener: Handler]): void {
      this.__state.heard[args[0]] = true;
      events.addEventListener.apply(this, args);
    }

    const FileReader = defineInterface(scope, patch, 'FileReader', 0, prototype, () => {
      const reader: EventTarget = isLent ? new EventTarget() : Object.create(prototype);
      const state: Reader['__state'] = {
        readyState: EMPTY,
        result: null,
        error: null,
        heard: {},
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
    if (!isLent) {
      method('removeEventListener', 2, events.removeEventListener);
      method('dispatchEvent', 1, events.dispatchEvent);
    }

    // In happy-dom these are plain fields, which tests assign to.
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

    // An `on…` attribute is a listener that takes its place in the order when it is first set.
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
