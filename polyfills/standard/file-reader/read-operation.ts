import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { partsOf } from '../../../adapters/platform/script-blob.ts';
import { readBytes } from '../blob/read-bytes.ts';
import { engineReader, readWithEngine, type ReadListener } from './engine-reader.ts';
import { DONE, LOADING, type ReadMethod } from './names.ts';
import { chooseEncoding, hasTextDecoder, packageData } from './package-data.ts';

export interface ReaderState {
  readyState: number;
  result: string | ArrayBuffer | null;
  error: Error | null;
  /** Stands for the read in progress, so that the tasks of an aborted one do nothing. */
  read?: object;
  fire(type: string, loaded: number, total: number): void;
}

function readResult(
  scope: Scope,
  method: ReadMethod,
  blob: Blob,
  label: string | undefined,
  listener: ReadListener<string | ArrayBuffer>,
): void {
  // Before TextDecoder, only the engine's reader knows the legacy encodings.
  if (method === 'readAsText' && !hasTextDecoder() && !partsOf(blob) && engineReader(scope)) {
    return readWithEngine(scope, method, [blob, chooseEncoding(label, blob.type)], listener);
  }
  const load = (bytes: Uint8Array<ArrayBuffer>): void => {
    try {
      listener.load(packageData(method, bytes, blob.type, label));
    } catch (error) {
      listener.fail(error as Error);
    }
  };
  readBytes(scope, blob, { ...listener, load });
}

/** The File API's "read operation". */
export function startRead(
  scope: Scope,
  state: ReaderState,
  method: ReadMethod,
  blob: Blob,
  label?: string,
): void {
  // 1. Refuse a second read.
  if (state.readyState === LOADING) {
    throw platformError('InvalidStateError', 'Cannot read: the FileReader is busy', scope);
  }
  // 2–4. Forget the last one.
  const read = (state.read = {});
  state.readyState = LOADING;
  state.result = state.error = null;

  // Each event has a task of its own, so that promises settle between them as they do natively.
  let loaded = 0;
  const fire = (type: string): void => state.fire(type, loaded, blob.size);
  const queue = (task: () => void): unknown => setTimeout(() => state.read === read && task());
  const progress = (count: number): unknown =>
    queue(() => {
      if (count <= loaded) return;
      loaded = count;
      fire('progress');
    });
  const finish = (type: string, result: ReaderState['result'], error: Error | null): unknown =>
    queue(() => {
      state.readyState = DONE;
      state.result = result;
      state.error = error;
      fire(type);
      // A listener that starts the next read takes this event away.
      queue(() => fire('loadend'));
    });

  queue(() => fire('loadstart'));
  readResult(scope, method, blob, label, {
    progress,
    load(result) {
      progress(blob.size);
      finish('load', result, null);
    },
    fail: (error) => finish('error', null, error),
  });
}

/** The File API's `abort()`. */
export function abortRead(state: ReaderState): void {
  state.result = null;
  if (state.readyState !== LOADING) return;
  state.readyState = DONE;
  state.read = undefined;
  state.fire('abort', 0, 0);
  if (state.readyState !== LOADING) state.fire('loadend', 0, 0);
}
