import type { Fact } from './difference.ts';
import type { Finding, Verdict } from './expectations/judge.ts';
import { factsOf } from './expectations/wording.ts';
import { groupBy } from './group-by.ts';
import type { Run } from './results.ts';
import { labelOf, type Place } from './places.ts';

/** Gives the command that runs a finding's case again. */
export type Rerun = (finding: Finding) => string;

/** One reason why results are not as expected, with all that it hits. */
export interface Cause {
  title: 'Did not finish' | 'Checked nothing' | 'Unexpected failure' | 'Unexpected pass';
  /** Empty where the fault is a whole run's. */
  findings: Finding[];
  ids: string[];
  places: string[];
  facts: Fact[];
  /** The command that runs one of the cases again. */
  command?: string;
}

const distinct = <T>(items: T[]): T[] => [...new Set(items)];
export const labelsOf = (places: Place[]): string[] => distinct(places.map(labelOf));

/** Such as `a, b and 3 more`. */
export function listed(items: string[], limit = Infinity): string {
  const more = items.length - limit;
  return items.slice(0, limit).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Such as `Unexpected failure: blob.slice/a on chromium, firefox`. */
export function headingOf({ title, ids, places }: Cause): string {
  return `${title}: ${ids.length > 0 ? `${listed(ids, 3)} on ` : ''}${listed(places)}`;
}

/**
 * An error that several cases run into is one cause. A failed comparison is the case's own, since
 * `true` against `false` says nothing of why; it is shared only with that case's run in a worker.
 */
function keyOf({ id, message, expected, actual }: Finding): unknown {
  return expected === undefined ? message : [id.replace(/@\w+$/, ''), message, expected, actual];
}

function harmOf(findings: Finding[]): Fact[] {
  const harmed = findings.filter(({ harm }) => harm);
  const where = harmed.length < findings.length ? ` on ${listed(labelsOf(harmed))}` : '';
  return harmed.length > 0 ? [{ label: 'harm', text: `it passes natively${where}` }] : [];
}

function causeOf(title: Cause['title'], findings: Finding[], rerun?: Rerun): Cause {
  const example = findings.find(({ harm }) => harm) ?? findings[0]!;
  return {
    title,
    findings,
    ids: distinct(findings.map(({ id }) => id)),
    places: labelsOf(findings),
    facts: [...factsOf(example), ...harmOf(findings)],
    command: rerun?.(example),
  };
}

function runCauses(title: Cause['title'], runs: Run[]): Cause[] {
  return groupBy(runs, ({ error }) => error).map((group) => {
    const facts = [{ label: 'error', text: group[0].error! }];
    return { title, findings: [], ids: [], places: labelsOf(group), facts };
  });
}

const hasHarm = (findings: Finding[]): number => Number(findings.some(({ harm }) => harm));

/** All that is unexpected, the gravest first: broken runs, harm, then by the number of results hit. */
export function causesOf(verdict: Verdict, rerun?: Rerun): Cause[] {
  const failures = groupBy(verdict.unexpectedFailures, keyOf).sort(
    (a, b) => hasHarm(b) - hasHarm(a) || b.length - a.length,
  );
  const passes = groupBy(verdict.unexpectedPasses, ({ reason }) => reason);
  return [
    ...runCauses('Did not finish', verdict.brokenRuns),
    ...runCauses('Checked nothing', verdict.idleRuns),
    ...failures.map((group) => causeOf('Unexpected failure', group, rerun)),
    ...passes.map((group) => causeOf('Unexpected pass', group, rerun)),
  ];
}
