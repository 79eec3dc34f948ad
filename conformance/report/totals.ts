import { API_TITLES, apiOf, partsOf } from './apis.ts';
import type { Verdict } from './expectations/judge.ts';
import type { Results, Run } from './results.ts';
import { labelOf, mendedOn, pairsOf, withStatus, type Pair } from './places.ts';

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
function placeCells(pair: Pair): string[] {
  const { engine, engineVersion, profile } = pair;
  const version = engineVersion.replace(/(\d+\.\d+\.\d+)\.\d+/g, '$1');
  return [labelOf(pair), profile ? `on ${engine}` : version];
}

const harmOn = ({ polyfilled }: Pair): number =>
  polyfilled?.results.filter(({ harm }) => harm).length ?? 0;

function unexpectedOn(pair: Pair, { unexpectedFailures, unexpectedPasses }: Verdict): string {
  if (pair.native?.error || pair.polyfilled?.error) return 'did not finish';
  const own = [...unexpectedFailures, ...unexpectedPasses].filter(
    ({ engine, profile }) => engine === pair.engine && profile === pair.profile,
  );
  return String(own.length);
}

/** The table of the verdict. */
export function tableOf(results: Results, verdict: Verdict): Table {
  // Retired APIs and Blobwright's own are additions, not fixes, so they do not count as mended.
  const isMend = (id: string): boolean => ['standard', 'custom'].includes(apiOf(id, results));
  return {
    head: ['Engine', 'Version', 'Pass', 'Fail', 'Skip', 'Mended', 'Harm', 'Unexpected'],
    rows: pairsOf(results).map((pair) => [
      ...placeCells(pair),
      ...STATUSES.map((status) => String(withStatus(pair.polyfilled, status).length)),
      String(mendedOn(pair).filter(isMend).length),
      String(harmOn(pair)),
      unexpectedOn(pair, verdict),
    ]),
  };
}

/** A table for each API, with the native totals beside the polyfilled ones. */
export function tablesByApi(results: Results): Table[] {
  return partsOf(results).map((part) => ({
    head: [API_TITLES[part.api], 'Version', 'Native', 'Polyfilled', 'Mended', 'Harm'],
    rows: pairsOf(part).map((pair) => [
      ...placeCells(pair),
      totalsOf(pair.native),
      totalsOf(pair.polyfilled),
      String(mendedOn(pair).length),
      String(harmOn(pair)),
    ]),
  }));
}
