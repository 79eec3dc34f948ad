import type { CaseResult, Mode, Results, Run, Status } from './results.ts';

/** Where cases ran: a real engine, or a profile that an engine emulated. */
export type Place = Pick<Run, 'engine' | 'profile'>;

/** A place with both its runs. One may be missing, as from a shard. */
export interface Pair extends Place, Partial<Record<Mode, Run>> {
  engineVersion: string;
}

export const MODES: Mode[] = ['native', 'polyfilled'];

/** The name by which `--engine` or `--profile` chooses it. */
export function nameOf({ engine, profile }: Place): string {
  return profile ?? engine;
}

export function labelOf({ engine, profile }: Place): string {
  return profile ? `${profile} (emulated)` : engine;
}

/** The polyfilled run is judged. The native one is for comparison. */
export function isJudged({ mode }: Pick<Run, 'mode'>): boolean {
  return mode === 'polyfilled';
}

/** The feature or adapter that a case's id starts with. */
export function featureOf(id: string): string {
  return id.split('/', 1)[0]!;
}

/** Pairs each native run with its polyfilled one, in the order of the runs. */
export function pairsOf({ runs }: Results): Pair[] {
  const pairs: Pair[] = [];
  for (const run of runs) {
    const { engine, profile, engineVersion, mode } = run;
    let pair = pairs.find((one) => one.engine === engine && one.profile === profile && !one[mode]);
    if (!pair) pairs.push((pair = { engine, profile, engineVersion }));
    pair.engineVersion ||= engineVersion;
    pair[mode] = run;
  }
  return pairs;
}

export function withStatus(run: Run | undefined, status: Status): CaseResult[] {
  return run?.results.filter((result) => result.status === status) ?? [];
}

/** The ids of the cases that fail natively and pass polyfilled. */
export function mendedOn({ native, polyfilled }: Pair): string[] {
  const broken = new Set(withStatus(native, 'fail').map(({ id }) => id));
  return withStatus(polyfilled, 'pass')
    .map(({ id }) => id)
    .filter((id) => broken.has(id));
}
