import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { RunOptions } from '../options/table.ts';
import { bundleInjected } from './bundle.ts';
import { choosePlaces } from './choose-places.ts';
import { chooseSuite } from './choose-suite.ts';
import { compilerLoader } from './compile.ts';
import type { Plan } from './plan.ts';
import { native, withBlobwright, withInjected } from './variants.ts';

export interface ResolveOptions extends RunOptions {
  signal?: AbortSignal;
  /** Called with the engines that are left out because this machine lacks them. */
  onMissing?: (engines: string[]) => void;
}

/** An engine spends about half its time waiting, as for a download. Memory sets the upper limit. */
const AT_ONCE = Math.min(availableParallelism() + 2, 6);

const hashOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** Reads and checks all that the options name, and gets the tools, before any engine starts. */
export async function resolve(options: ResolveOptions, forVisitors = false): Promise<Plan> {
  const { inject = [], shard, seed, runs, host, port, headed, jobs = AT_ONCE, signal } = options;
  const getCompiler = compilerLoader(signal);
  const whole = await chooseSuite(options, getCompiler);
  const injected = await Promise.all(inject.map((path) => bundleInjected(path, getCompiler)));
  const { index, count } = shard ?? { index: 1, count: 1 };
  const choice = [whole.tasks.map(({ id }) => id), injected.map(({ name }) => name), seed, runs];

  return {
    ...(forVisitors
      ? { places: 'visitors' }
      : await choosePlaces(options, signal, options.onMissing)),
    suite: { ...whole, tasks: whole.tasks.filter((_, position) => position % count === index - 1) },
    variants: [native, injected.length ? withInjected(injected) : withBlobwright],
    shard: shard && { index, count, choice: hashOf(choice) },
    atOnce: jobs,
    address: { host, port },
    headed,
    inputs: { seed, runs },
  };
}
