import { labelsOf, listed } from './causes.ts';
import { groupBy } from './group-by.ts';
import type { Results } from './results.ts';
import { counted } from './totals.ts';

/** The result that stands for a whole file of web-platform-tests, but not for its rerun in a worker. */
const WPT_FILE = /^wpt\.([^/@]*)\/\(file\)$/;

/** The files of web-platform-tests that did not run: a line for each reason, with where it holds. */
export function leftOutFiles({ runs }: Results): string[] {
  const skips = runs.flatMap(({ engine, profile, results }) =>
    results.flatMap(({ id, status, message }) => {
      const file = status === 'skip' && WPT_FILE.exec(id)?.[1];
      return file ? [{ engine, profile, file, message }] : [];
    }),
  );
  const files = groupBy(skips, ({ file, message }) => [file, message]).map((group) => {
    const places = labelsOf(group);
    const where = places.length < labelsOf(runs).length ? ` (on ${listed(places)})` : '';
    return { name: group[0].file, reason: group[0].message + where };
  });
  return groupBy(files, ({ reason }) => reason).map((group) => {
    const names = listed(group.map(({ name }) => name));
    return `${group[0].reason}. ${counted(group.length, 'file')}: ${names}`;
  });
}
