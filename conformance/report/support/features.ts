import type { Run, Status } from '../results.ts';
import { markdownText } from '../escape.ts';
import { markdownTable } from '../markdown-table.ts';
import { featureOf, mendedOn, nameOf, withStatus, type Target } from '../targets.ts';

function featuresIn(run: Run | undefined, status: Status): string[] {
  return withStatus(run, status).map(({ id }) => featureOf(id));
}

/** The features and adapters that pass at least one polyfilled case on one of the targets. */
export function featuresPassing(targets: Target[]): string[] {
  return [...new Set(targets.flatMap(({ polyfilled }) => featuresIn(polyfilled, 'pass')))].sort();
}

/** The features that the polyfills mend on one of the targets. */
export function featuresMended(targets: Target[]): string[] {
  return [...new Set(targets.flatMap(mendedOn).map(featureOf))].sort();
}

function stateOf(feature: string, target: Target): string {
  const [passed, failed, skipped] = (['pass', 'fail', 'skip'] as const).map(
    (status) => featuresIn(target.polyfilled, status).filter((one) => one === feature).length,
  ) as [number, number, number];
  if (passed === 0) return failed > 0 ? 'no' : '–';
  const share = failed + skipped > 0 ? ` ${passed}/${passed + failed + skipped}` : '';
  if (failed > 0) return `partly${share}`;
  return `${featuresMended([target]).includes(feature) ? 'mended' : 'yes'}${share}`;
}

/** Features down, targets across, and one word for all the cases of each. */
export function featureTable(features: string[], targets: Target[]): string {
  return markdownTable(
    ['Feature', ...targets.map((target) => markdownText(nameOf(target)))],
    features.map((feature) => [
      markdownText(feature),
      ...targets.map((target) => stateOf(feature, target)),
    ]),
  );
}
