import { compared, type Fact } from '../difference.ts';
import type { CaseResult, Results } from '../results.ts';
import { counted } from '../totals.ts';
import type { Finding, Verdict } from './judge.ts';

/** Such as `3 known failures (1 is harm)`. */
function failureCount(failures: Finding[], kind: 'known' | 'unexpected'): string {
  const harm = failures.filter((failure) => failure.harm).length;
  const ofWhich = harm > 0 ? ` (${counted(harm, 'is', 'are')} harm)` : '';
  return counted(failures.length, `${kind} failure`) + ofWhich;
}

/** The verdict in one sentence. */
export function headlineOf(verdict: Verdict): string {
  const { ok, unexpectedFailures, unexpectedPasses, expectedFailures, brokenRuns } = verdict;
  if (ok && expectedFailures.length === 0) return 'As expected: no case fails.';
  if (ok) return `As expected: ${failureCount(expectedFailures, 'known')}, and no other.`;
  const faults = [
    failureCount(unexpectedFailures, 'unexpected'),
    counted(unexpectedPasses.length, 'unexpected pass', 'unexpected passes'),
    `${counted(brokenRuns.length, 'run')} that did not finish`,
    `${counted(verdict.idleRuns.length, 'run')} that checked nothing`,
  ];
  return `Not as expected: ${faults.filter((fault) => !fault.startsWith('0')).join(', ')}.`;
}

export function titleOf({ shard }: Results): string {
  const subject = 'File API conformance';
  return shard ? `${subject}, shard ${shard.index}/${shard.count}` : subject;
}

/** A result's message and values, in the order that reports show them. */
export function factsOf(result: CaseResult & { reason?: string }): Fact[] {
  const { status, message, expected, actual, reason } = result;
  const fact = (label: string, text = ''): Fact[] => (text ? [{ label, text }] : []);
  return [
    ...fact(status === 'skip' ? 'skipped' : 'message', message),
    ...(expected === undefined ? fact('got', actual) : compared(expected, actual ?? '')),
    ...fact('known to fail', reason),
  ];
}
