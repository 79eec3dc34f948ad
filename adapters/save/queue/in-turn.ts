import { throwIfAborted } from '../../platform/task.ts';
import { abortable } from '../abortable.ts';
import { enqueue } from './download-queue.ts';

/** Runs a job of the download queue and resolves to its result. Aborted while it waits, it never runs. */
export function inTurn<T>(job: () => T, signal?: AbortSignal): Promise<T> {
  async function start(): Promise<T> {
    throwIfAborted(signal);
    return job();
  }
  return abortable(new Promise((resolve) => enqueue(() => resolve(start()))), signal);
}
