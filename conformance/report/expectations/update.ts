import { existsSync } from 'node:fs';
import type { Results } from '../results.ts';
import { groupBy } from '../group-by.ts';
import { compareText } from '../order.ts';
import { nameOf } from '../places.ts';
import { writeWhole } from '../write-whole.ts';
import type { Expectations, ExpectedFailure } from './format.ts';
import { judge, shippedReason } from './judge.ts';
import { loadExpectations } from './load.ts';

/** One case on one engine or profile. */
interface Known {
  reason: string;
  place: string;
  id: string;
  lost?: true;
}

function knownIn({ reason, on, cases, lost }: ExpectedFailure): Known[] {
  return cases.flatMap((id) => on.map((place) => ({ reason, place, id, lost })));
}

/** Cases share an entry where they fail for the same reason on the same places. */
function entriesOf(all: Known[]): ExpectedFailure[] {
  const byCase = groupBy(all, ({ reason, id, lost }) => [reason, id, lost]).map((group) => ({
    ...group[0],
    on: [...new Set(group.map(({ place }) => place))],
  }));
  const alike = groupBy(byCase, ({ reason, on, lost }) => [reason, on.toSorted(compareText), lost]);
  return alike.map((group) => ({
    reason: group[0].reason,
    on: group[0].on,
    cases: group.map(({ id }) => id),
    lost: group[0].lost,
  }));
}

function updated(known: Expectations, results: Results): Expectations {
  // Ignore runs that crashed: their failures say nothing about the polyfills.
  const runs = results.runs.filter(({ error }) => !error);
  const { unexpectedFailures, unexpectedPasses } = judge({ ...results, runs }, known);

  const passes = ({ id, place }: Known): boolean =>
    unexpectedPasses.some((pass) => pass.id === id && nameOf(pass) === place);
  const kept = known.failures.flatMap(knownIn).filter((one) => !passes(one));
  const added = unexpectedFailures.map((finding) => ({
    reason: shippedReason(finding) ?? `Not yet explained: ${finding.message ?? 'it fails'}`,
    place: nameOf(finding),
    id: finding.id,
    lost: finding.lost,
  }));
  return { version: 1, failures: entriesOf([...kept, ...added]) };
}

/**
 * Rewrites an expectations file, or makes it, so that these results are as expected. Reasons stay,
 * and so do the entries for whatever this run skipped, left out or did not finish.
 */
export async function updateExpectations(path: string, results: Results): Promise<Expectations> {
  const known = existsSync(path) ? await loadExpectations(path) : undefined;
  const expectations = updated(known ?? { version: 1, failures: [] }, results);
  // With nothing to change, the file keeps the layout that its author gave it.
  if (JSON.stringify(expectations) !== JSON.stringify(known)) {
    await writeWhole(path, `${JSON.stringify(expectations, null, 2)}\n`);
  }
  return expectations;
}
