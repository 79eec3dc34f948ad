import { listed } from './causes.ts';
import { groupBy } from './group-by.ts';
import { leftOutFiles } from './left-out-files.ts';
import type { Results } from './results.ts';
import { labelOf, nameOf } from './places.ts';
import { counted } from './totals.ts';

/** What a reader should know to weigh the verdict. Every report shows these after its table. */
export interface Remark {
  title: string;
  lines: string[];
}

/** Such as `109, 120–131`: whole numbers that follow one another become a range. */
function versionList(versions: string[]): string {
  const sorted = versions.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const ranges: string[][] = [];
  for (const version of sorted) {
    const range = ranges.at(-1);
    if (range && /^\d+$/.test(version) && Number(range.at(-1)) === Number(version) - 1)
      range.push(version);
    else ranges.push([version]);
  }
  return ranges
    .map((range) => (range.length > 1 ? `${range[0]}–${range.at(-1)}` : range[0]))
    .join(', ');
}

/** Browserslist's names, such as `chrome 120`, with each browser named once. */
function browserList(browsers: string[]): string {
  return groupBy(browsers, (browser) => browser.split(' ')[0])
    .map((group) => {
      const [name] = group[0].split(' ') as [string];
      return `${name} ${versionList(group.map((one) => one.slice(name.length + 1)))}`.trim();
    })
    .join('; ');
}

function standInsOf({ standIns = {}, runs }: Results): Remark {
  const entries = Object.entries(standIns);
  // Untested browsers come first, since a green run says nothing about them.
  const groups = groupBy(entries, ([, standIn]) => standIn).sort(
    (a, b) => Number(!b[0][1]) - Number(!a[0][1]),
  );
  const labelFor = (name: string): string => {
    const run = runs.find((one) => nameOf(one) === name);
    return run ? labelOf(run) : `${name} (not run)`;
  };
  const lines = groups.map((group) => {
    const [[, standIn]] = group;
    const browsers = browserList(group.map(([browser]) => browser));
    if (!standIn) return `nothing, so not tested: ${browsers}`;
    return `${listed(standIn.split(', ').map(labelFor))}: ${browsers}`;
  });
  return {
    title: `What stood in for the ${counted(entries.length, 'browser')} of --targets`,
    lines,
  };
}

export function remarksOn(results: Results): Remark[] {
  const leftOut = { title: 'Test files that were left out', lines: leftOutFiles(results) };
  return [standInsOf(results), leftOut].filter(({ lines }) => lines.length > 0);
}
