import { platformError } from './errors.ts';

/** How far long work has come, in bytes. `total` is undefined while it is not known. */
export interface Progress {
  loaded: number;
  total: number | undefined;
}

/** What all long work takes. */
export interface TaskOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** What aborted work rejects with: the signal's reason, which signals before 2022 lack. */
export function abortReason(signal: AbortSignal): unknown {
  return signal.reason ?? platformError('AbortError', 'The operation was aborted');
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}
