import type { CaseContext } from './types.ts';

/**
 * PhantomJS 2.1 sometimes crashes on `terminate()` of a worker that has had a Blob. It does so
 * without any polyfill too.
 */
export const crashesOnTerminate = (t: CaseContext): boolean => t.engine === 'phantom21';

/** Referenced until the page ends, because the engine terminates a worker that it collects. */
const leftRunning: Worker[] = [];

export function endWithCase(t: CaseContext, worker: Worker): void {
  if (crashesOnTerminate(t)) leftRunning.push(worker);
  else t.cleanUp(() => worker.terminate());
}
