import { API_TITLES, apiOf, partsOf } from './apis.ts';
import type { Verdict } from './expectations/judge.ts';
import type { Results, Run } from './results.ts';
import { judgedRunOf, labelOf, mendedOn, targetsOf, withStatus, type Target } from './targets.ts';

/** A head and a row for each engine, as plain text. */
export interface Table {
  head: string[];
  rows: string[][];
}

/** Such as `1 case` or `2 cases`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

const STATUSES = ['pass', 'fail', 'skip'] as const;

/** Such as `212 pass, 3 fail, 9 skip`. */
export function totalsOf(run: Run | undefined): string {
  if (!run) return 'not run';
  if (run.error && run.results.length === 0) return 'did not run';
  const counts = STATUSES.map((status) => `${withStatus(run, status).length} ${status}`).join(', ');
  return run.error ? `${counts}, did not finish` : counts;
}

/** The fourth part of Chromium's version is left out, so that the table fits in 80 columns. */
function placeCells(target: Target): string[] {
  const { engine, engineVersion, profile } = target;
  const version = engineVersion.replace(/(\d+\.\d+\.\d+)\.\d+/g, '$1');
  return [labelOf(target), profile ? `on ${engine}` : version];
}

const harmOn = ({ polyfilled }: Target): number =>
  polyfilled?.results.filter(({ harm }) => harm).length ?? 0;

function unexpectedOn(target: Target, { unexpectedFailures, unexpectedPasses }: Verdict): string {
  if (target.native?.error || target.polyfilled?.error) return 'did not finish';
  const own = [...unexpectedFailures, ...unexpectedPasses].filter(
    ({ engine, profile, app }) =>
      engine === target.engine && profile === target.profile && app === target.app,
  );
  return String(own.length);
}

/** The table of the verdict. Cases in an app have one of their own, with no word of polyfills. */
export function tablesOf(results: Results, verdict: Verdict): Table[] {
  // Retired APIs and Blobwright's own are additions, not fixes, so they do not count as mended.
  const isMend = (id: string): boolean => ['standard', 'custom'].includes(apiOf(id, results));

  return [true, undefined].flatMap((app): Table[] => {
    const targets = targetsOf(results).filter((target) => target.app === app);
    const columns: Record<string, (target: Target) => number | string> = {
      Pass: (target) => withStatus(judgedRunOf(target), 'pass').length,
      Fail: (target) => withStatus(judgedRunOf(target), 'fail').length,
      Skip: (target) => withStatus(judgedRunOf(target), 'skip').length,
      ...(!app && { Mended: (target) => mendedOn(target).filter(isMend).length, Harm: harmOn }),
      Unexpected: (target) => unexpectedOn(target, verdict),
    };
    if (app && targets.some(({ polyfilled }) => polyfilled)) {
      columns['With --inject'] = ({ polyfilled }) => totalsOf(polyfilled);
    }
    const head = [app ? 'Your app on' : 'Engine', 'Version', ...Object.keys(columns)];
    const rows = targets.map((target) => [
      ...placeCells(target),
      ...Object.values(columns).map((cellOf) => String(cellOf(target))),
    ]);
    return rows.length > 0 ? [{ head, rows }] : [];
  });
}

/** A table for each API, with the native totals beside the polyfilled ones. */
export function tablesByApi(results: Results): Table[] {
  const runs = results.runs.filter(({ app }) => !app);
  if (runs.length === 0) return [];
  return partsOf({ ...results, runs }).map((part) => ({
    head: [API_TITLES[part.api], 'Version', 'Native', 'Polyfilled', 'Mended', 'Harm'],
    rows: targetsOf(part).map((target) => [
      ...placeCells(target),
      totalsOf(target.native),
      totalsOf(target.polyfilled),
      String(mendedOn(target).length),
      String(harmOn(target)),
    ]),
  }));
}
