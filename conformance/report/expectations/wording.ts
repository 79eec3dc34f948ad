import { counted } from '../totals.ts';
import type { Finding, Verdict } from './judge.ts';

/** Such as `3 known failures (1 is harm)`. */
export function failureCount(failures: Finding[], kind: 'known' | 'unexpected'): string {
  const harm = failures.filter((failure) => failure.harm).length;
  const ofWhich = harm > 0 ? ` (${counted(harm, 'is', 'are')} harm)` : '';
  return counted(failures.length, `${kind} failure`) + ofWhich;
}

export function passCount(passes: Finding[]): string {
  return counted(passes.length, 'unexpected pass', 'unexpected passes');
}

/** The verdict in one sentence. */
export function headlineOf(verdict: Verdict): string {
  const { ok, unexpectedFailures, unexpectedPasses, expectedFailures, brokenRuns } = verdict;
  if (ok && expectedFailures.length === 0) return 'As expected: no polyfilled case fails.';
  if (ok) return `As expected: ${failureCount(expectedFailures, 'known')}, and no other.`;
  const faults = [
    failureCount(unexpectedFailures, 'unexpected'),
    passCount(unexpectedPasses),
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
