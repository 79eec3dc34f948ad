import { platformError } from '../../../adapters/platform/errors.ts';
import { partsOf } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { sizeOf } from '../../../adapters/platform/values.ts';
import { byteReader, readBytesWithEngine, type Bytes } from '../blob/read-bytes.ts';
import { asDOMException } from '../webidl/exception.ts';
import { engineReader, readWithEngine, type ReadListener } from './engine-reader.ts';
import { createEventQueue } from './event-queue.ts';
import { DONE, LOADING, type ReadMethod } from './names.ts';
import { chooseEncoding, hasTextDecoder, packageData } from './package-data.ts';

type Result = string | ArrayBuffer;

export interface ReaderState {
  readyState: number;
  result: Result | null;
  error: Error | null;
  /** Stands for the read in progress, so that the steps of an aborted one do nothing. */
  read?: { engine?: FileReader };
  /** The types of event that have had a listener. */
  heard: Record<string, boolean>;
  fire(type: string, loaded: number, total: number): void;
}

/** Gets the result of a read method, in a later task. Returns the engine's reader if that does it. */
type Fetch = (
  method: ReadMethod,
  blob: Blob,
  label: string,
  listener: ReadListener<Result>,
) => FileReader | undefined;

function fetcher(scope: Scope): Fetch {
  const Reader = engineReader(scope);
  const readBytes = byteReader(scope);
  // The real one, should a test fake it later.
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
    // The engine's reader comes first, so that a read takes the time and the timers that it took
    // before. And without TextDecoder, only that reader knows the legacy encodings.
    const engine =
      method === 'readAsText' && !hasTextDecoder()
        ? readWithEngine(scope, Engine, method, [blob, chooseEncoding(label, blob.type)], listener)
        : readBytesWithEngine(scope, Engine, blob, forBytes);
    if (!engine) defer(() => readBytes(blob, forBytes));
    return engine;
  };
}

/** The File API's "read operation" for a scope. */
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
    // 2–4. Forget the last one.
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
      if (!state.heard[type] || type === 'loadend') return;
      events.pause(state.readyState === LOADING || !!state.heard.loadend);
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
      // A listener that starts the next read takes this event away.
      queue(() => fire('loadend'));
    }

    read.engine = fetchResult(method, blob, label, {
      progress,
      load: (result) => finish('load', result, null),
      fail: (error) => finish('error', null, asDOMException(scope, error)),
    });
  };
}

/** The File API's `abort()`. */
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
