import { checkConfig } from '../options/config.ts';
import { resolve, type ResolveOptions } from '../plan/resolve.ts';
import type { Results } from '../report/results.ts';
import { execute, type Observer } from './execute.ts';

/** The config keys that decide a run, with a signal and two callbacks. */
export interface MatrixOptions extends ResolveOptions, Pick<Observer, 'onProgress'> {}

/**
 * Runs the cases on each engine and profile, natively and polyfilled. It rejects if the options name
 * something that is missing; an engine that fails gives runs with an `error`.
 *
 * @example
 * const { runs } = await runMatrix({ engines: ['firefox'], inject: ['dist/polyfills.js'] });
 */
export async function runMatrix(options: MatrixOptions = {}): Promise<Results> {
  const { signal, onProgress, onMissing, ...config } = options;
  checkConfig(config);
  return execute(await resolve({ ...config, signal, onMissing }), { signal, onProgress });
}
