import { engines } from '../engines/index.ts';
import { isAtLeast } from '../engines/system/version.ts';
import { profileNames } from '../profiles/index.ts';
import type { Results } from '../report/results.ts';
import type { MatrixOptions } from '../runner/options.ts';
import { browsersOf, type Browser } from './browsers.ts';

const isProfile = (name: string): boolean => profileNames.includes(name);
const canRun = (name: string): boolean => !engines.find((one) => one.name === name)?.obstacle;

function namesFor({ label, data, version }: Browser): string[] {
  // The engine `node` is whichever Node runs the command, so the table cannot list it.
  if (label.startsWith(`node ${parseInt(process.versions.node)}.`)) return ['node'];
  const span = data?.standIns.findLast(({ from }) => isAtLeast(version, from));
  return span?.names.filter(canRun) ?? [];
}

/** Adds the engines and profiles that stand in for `targets`, and says which does for each browser. */
export function withStandIns(options: MatrixOptions): [MatrixOptions, Results['standIns']] {
  if (options.targets === undefined) return [options, undefined];
  const browsers = browsersOf(options.targets);
  const names = browsers.flatMap(namesFor);
  if (!names.length) {
    const labels = browsers.map(({ label }) => label).join(', ');
    throw new Error(
      `Cannot run the targets: no engine or profile stands in for ${labels}. To test the browser itself, use "blobwright serve" or --webdriver.`,
    );
  }
  return [
    {
      ...options,
      engines: [...(options.engines ?? []), ...names.filter((name) => !isProfile(name))],
      profiles: [...(options.profiles ?? []), ...names.filter(isProfile)],
    },
    Object.fromEntries(browsers.map((one) => [one.label, namesFor(one).join(', ') || null])),
  ];
}
