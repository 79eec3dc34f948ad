import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { Program } from './workspace.ts';

/** How many milliseconds an engine may take to start. */
export const START_LIMIT = 45_000;

/** Settles as `work` does, or rejects with `message` when the time is up or the signal aborts. */
export function within<T>(
  ms: number,
  message: string,
  work: Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(giveUp, ms);
    function stopWatching(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
    }
    function giveUp(): void {
      stopWatching();
      reject(new Error(message));
    }
    work.then(resolve, reject).finally(stopWatching);
    if (signal?.aborted) giveUp();
    else signal?.addEventListener('abort', giveUp);
  });
}

/** Settles as `work` does, or rejects with what `died` says if that comes first. */
export function unless<T>(died: Promise<string>, work: Promise<T>): Promise<T> {
  return Promise.race([work, died.then((how) => Promise.reject(new Error(how)))]);
}

/** What the first group of `pattern` matches in the line with which a program says it is ready. */
export function announcement(program: Program, output: Readable, pattern: RegExp): Promise<string> {
  const announced = new Promise<string>((resolve) => {
    createInterface({ input: output }).on('line', (line) => {
      const match = pattern.exec(line);
      if (match) resolve(match[1]!);
    });
  });
  const message = `${program.child.spawnfile} was not ready within ${START_LIMIT / 1000} s`;
  return within(START_LIMIT, message, unless(program.ended, announced));
}
