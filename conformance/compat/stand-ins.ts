import { engines } from '../engines/index.ts';
import { isAtLeast } from '../engines/system/version.ts';
import { browsersOf, type Browser, type Targets } from './browsers.ts';

const canRun = (name: string): boolean => !engines.find((one) => one.name === name)?.obstacle;

function namesFor({ label, data, version }: Browser): string[] {
  // The engine `node` is whichever Node runs the command, so the table cannot list it.
  if (label.startsWith(`node ${parseInt(process.versions.node)}.`)) return ['node'];
  const span = data?.standIns.findLast(({ from }) => isAtLeast(version, from));
  return span?.names.filter(canRun) ?? [];
}

/** The engines and profiles that stand in for each browser of a query. */
export function standInsFor(targets: Targets): Record<string, string[]> {
  const browsers = browsersOf(targets);
  if (!browsers.flatMap(namesFor).length) {
    const labels = browsers.map(({ label }) => label).join(', ');
    throw new Error(
      `Cannot run the targets: no engine or profile stands in for ${labels}. To test the browser itself, use "blobwright serve" or --webdriver.`,
    );
  }
  return Object.fromEntries(browsers.map((one) => [one.label, namesFor(one)]));
}
