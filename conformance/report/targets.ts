import type { CaseResult, Mode, Results, Run, Status } from './results.ts';

/** Where cases ran: a real engine, or a profile that an engine emulated. */
export type Place = Pick<Run, 'engine' | 'profile'>;

/** A place with both its runs. One may be missing, as from a shard. An app's runs pair apart. */
export interface Target extends Place, Pick<Run, 'app'>, Partial<Record<Mode, Run>> {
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

/** An app is judged as it ships, and all else with the polyfills. The other run is for comparison. */
export function isJudged({ app, mode }: Run): boolean {
  return mode === (app ? 'native' : 'polyfilled');
}

export function judgedRunOf({ app, native, polyfilled }: Target): Run | undefined {
  return app ? native : polyfilled;
}

/** What the reports call a run's mode. */
export function modeOf({ app, mode }: Run): string {
  if (!app) return mode;
  return mode === 'native' ? 'as shipped' : 'with --inject';
}

/** The feature or adapter that a case's id starts with. */
export function featureOf(id: string): string {
  return id.split('/', 1)[0]!;
}

/** Pairs each native run with its polyfilled one, in the order of the runs. */
export function targetsOf({ runs }: Results): Target[] {
  const targets: Target[] = [];
  for (const run of runs) {
    const { engine, profile, engineVersion, mode, app } = run;
    let target = targets.find(
      (one) => one.engine === engine && one.profile === profile && one.app === app && !one[mode],
    );
    if (!target) targets.push((target = { engine, profile, engineVersion, ...(app && { app }) }));
    target.engineVersion ||= engineVersion;
    target[mode] = run;
  }
  return targets;
}

export function withStatus(run: Run | undefined, status: Status): CaseResult[] {
  return run?.results.filter((result) => result.status === status) ?? [];
}

/** The ids of the cases that fail natively and pass polyfilled. */
export function mendedOn({ native, polyfilled }: Target): string[] {
  const broken = new Set(withStatus(native, 'fail').map(({ id }) => id));
  return withStatus(polyfilled, 'pass')
    .map(({ id }) => id)
    .filter((id) => broken.has(id));
}
