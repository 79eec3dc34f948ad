import type { Run } from './results.ts';
import { labelOf, mendedOn, withStatus, type Target } from './targets.ts';

export const TOTALS_HEAD = ['Engine', 'Version', 'Native', 'Polyfilled', 'Mended', 'Harm'];

/** Such as `212 pass, 3 fail, 9 skip`. */
export function totalsOf(run: Run | undefined): string {
  if (!run) return 'not run';
  if (run.error && run.results.length === 0) return 'did not run';
  const counts = (['pass', 'fail', 'skip'] as const)
    .map((status) => `${withStatus(run, status).length} ${status}`)
    .join(', ');
  return run.error ? `${counts}, did not finish` : counts;
}

/** The cells under `TOTALS_HEAD`, as plain text. */
export function totalsRow(target: Target): string[] {
  const { engine, engineVersion, profile, native, polyfilled } = target;
  return [
    labelOf(target),
    profile ? `on ${engine} ${engineVersion}` : engineVersion,
    totalsOf(native),
    totalsOf(polyfilled),
    String(mendedOn(target).length),
    String(polyfilled?.results.filter(({ harm }) => harm).length ?? 0),
  ];
}

/** Such as `1 case` or `2 cases`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
