import { charsetOf } from '../../../adapters/convert/blob-type.ts';
import { platformError } from '../../../adapters/platform/errors.ts';
import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { sizeOf } from '../../../adapters/platform/values.ts';
import { byteReader, readBytesWithEngine, type Bytes } from '../blob/read-bytes.ts';
import { asDOMException } from '../webidl/exception.ts';
import { engineReader, readWithEngine, type ReadListener } from './engine-reader.ts';
import { createEventQueue } from './event-queue.ts';
import { DONE, LOADING, type ReadMethod } from './names.ts';
import { hasTextDecoder, packageData } from './package-data.ts';

type Result = string | ArrayBuffer;

export interface ReaderState {
  readyState: number;
  result: Result | null;
  error: Error | null;
  /** Identifies the current read, so that the queued steps of an aborted one do nothing. */
  read?: { engine?: FileReader };
  /** The event types that have ever had a listener. */
  listened: Record<string, boolean>;
  fire(type: string, loaded: number, total: number): void;
}

/** Gets the result of a read method asynchronously. Returns the engine's reader, if one is used. */
type Fetch = (
  method: ReadMethod,
  blob: Blob,
  label: string,
  listener: ReadListener<Result>,
) => FileReader | undefined;

function fetcher(scope: Scope): Fetch {
  const Reader = engineReader(scope);
  const readBytes = byteReader(scope);
  // Captured now, in case a test fakes timers later.
  const defer = setTimeout;

  return (method, blob, label, listener) => {
    const load = (bytes: Bytes): void => {
      let result: Result;
      try {
        result = packageData(method, bytes, blob.type, label);
      } catch (error) {
        return listener.fail(error as Error);
      }
      listener.load(result);
    };
    const forBytes = { ...listener, load };
    const Engine = partsOf(blob) ? undefined : Reader;
    // Prefer the engine's reader, so that timing and fake timers work as they did without the
    // polyfill. It also decodes where there is no TextDecoder, and decides whether a charset counts.
    const engine =
      method === 'readAsText' && (!hasTextDecoder() || (!label && charsetOf(blob.type)))
        ? readWithEngine(scope, Engine, method, label ? [blob, label] : [blob], listener)
        : readBytesWithEngine(scope, Engine, blob, forBytes);
    if (!engine) defer(() => readBytes(blob, forBytes));
    return engine;
  };
}

/** Returns the function that starts a read. https://w3c.github.io/FileAPI/#readOperation */
export function readStarter(
  scope: Scope,
): (state: ReaderState, method: ReadMethod, blob: Blob, label: string) => void {
  const fetchResult = fetcher(scope);

  return (state, method, blob, label) => {
    // 1. Refuse a second read.
    if (state.readyState === LOADING) {
      const busy = platformError('InvalidStateError', 'Cannot read: the FileReader is busy', scope);
      throw asDOMException(scope, busy);
    }
    // 2–4. Reset the state.
    const read: ReaderState['read'] = {};
    state.read = read;
    state.readyState = LOADING;
    state.result = state.error = null;

    const total = sizeOf(blob);
    const events = createEventQueue();
    let loaded = -1;

    const queue = (step: () => void): void => events.add(() => state.read === read && step());
    function fire(type: string): void {
      state.fire(type, loaded, total);
      if (!state.listened[type] || type === 'loadend') return;
      events.pause(state.readyState === LOADING || !!state.listened.loadend);
    }
    function advance(type: string, count: number): void {
      queue(() => {
        if (count <= loaded) return;
        loaded = count;
        fire(type);
      });
    }
    function progress(count: number): void {
      advance('loadstart', 0);
      advance('progress', count);
    }
    function finish(type: string, result: Result | null, error: Error | null): void {
      progress(error ? 0 : total);
      queue(() => {
        state.readyState = DONE;
        state.result = result;
        state.error = error;
        fire(type);
      });
      // Skipped if a listener has started the next read.
      queue(() => fire('loadend'));
    }

    read.engine = fetchResult(method, blob, label, {
      progress,
      load: (result) => finish('load', result, null),
      fail: (error) => finish('error', null, asDOMException(scope, error)),
    });
  };
}

/** https://w3c.github.io/FileAPI/#dfn-abort */
export function abortRead(state: ReaderState): void {
  const { read } = state;
  state.result = null;
  if (state.readyState !== LOADING) return;
  state.readyState = DONE;
  state.read = undefined;
  read?.engine?.abort();
  state.fire('abort', 0, 0);
  if (state.readyState !== LOADING) state.fire('loadend', 0, 0);
}
