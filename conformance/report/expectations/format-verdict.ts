import { oneLine } from '../escape.ts';
import { labelOf } from '../targets.ts';
import { counted } from '../totals.ts';
import type { Finding, Verdict } from './judge.ts';

/** Such as `3 known failures (1 is harm)`. */
function failureCount(failures: Finding[], kind: string): string {
  const harm = failures.filter((failure) => failure.harm).length;
  const ofWhich = harm > 0 ? ` (${counted(harm, 'is', 'are')} harm)` : '';
  return counted(failures.length, `${kind} failure`) + ofWhich;
}

/** The verdict in one sentence. */
export function headlineOf(verdict: Verdict): string {
  const { ok, unexpectedFailures, unexpectedPasses, expectedFailures, brokenRuns } = verdict;
  if (ok && expectedFailures.length === 0) return 'As expected: no polyfilled case fails.';
  if (ok) return `As expected: ${failureCount(expectedFailures, 'known')}, and no other.`;
  const faults = [
    failureCount(unexpectedFailures, 'unexpected'),
    counted(unexpectedPasses.length, 'unexpected pass', 'unexpected passes'),
    `${counted(brokenRuns.length, 'run')} that did not finish`,
  ];
  return `Not as expected: ${faults.filter((fault) => !fault.startsWith('0')).join(', ')}.`;
}

/** What is known of a finding, as pairs of a label and plain text. */
export function factsOf(result: Partial<Finding>): [label: string, text: string][] {
  const { status, message, expected, actual, reason } = result;
  const harm =
    result.harm &&
    `it passes natively, and ${status === 'skip' ? 'is skipped' : 'fails'} polyfilled`;
  const facts = Object.entries({ harm, message, expected, actual, 'known to fail': reason });
  return facts.filter((fact): fact is [string, string] => fact[1] !== undefined);
}

/** Lists what is not as expected, for a terminal, each with the command that runs it again. */
export function formatVerdict(
  verdict: Verdict,
  rerunCommand: (finding: Finding) => string,
): string {
  const describe = (title: string, finding: Finding): string[] => [
    `${title}: ${finding.id} on ${labelOf(finding)}`,
    ...factsOf(finding).map(([label, text]) => `  ${label}: ${text}`),
    `  run it again: ${rerunCommand(finding)}`,
  ];
  const paragraphs = [
    ...verdict.unexpectedFailures.map((finding) => describe('Unexpected failure', finding)),
    ...verdict.unexpectedPasses.map((finding) => describe('Unexpected pass', finding)),
    ...verdict.brokenRuns.map((run) => [
      `Did not finish: ${labelOf(run)}, ${run.mode}`,
      ...run.error!.split('\n').map((line) => `  | ${line}`),
    ]),
    [headlineOf(verdict)],
  ];
  return paragraphs.map((lines) => lines.map(oneLine).join('\n')).join('\n\n');
}
