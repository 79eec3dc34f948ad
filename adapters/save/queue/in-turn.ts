import { throwIfAborted } from '../../platform/task.ts';
import { abortable } from '../abortable.ts';
import { enqueue } from './download-queue.ts';

/** Runs a job of the download queue and resolves to its result. Aborted while it waits, it never runs. */
export function inTurn<T>(job: () => T, signal?: AbortSignal): Promise<T> {
  const turn = new Promise<T>((resolve, reject) =>
    enqueue(() => {
      try {
        throwIfAborted(signal);
        resolve(job());
      } catch (error) {
        reject(error);
      }
    }),
  );
  return abortable(turn, signal);
}
