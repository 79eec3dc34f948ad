import type { CaseContext } from './types.ts';

/**
 * PhantomJS 2.1 often crashes as it ends a worker that has had a Blob, whether by `terminate()` or
 * by garbage collection. It does so without any polyfill too.
 */
export const crashesOnTerminate = (t: CaseContext): boolean => t.engine === 'phantom21';

export function endWithCase(t: CaseContext, worker: Worker): void {
  const terminate = (): void => worker.terminate();
  // The listener keeps the worker from being collected. Rollup would drop a list that nobody reads.
  if (crashesOnTerminate(t)) t.scope.addEventListener('pagehide', terminate);
  else t.cleanUp(terminate);
}
