import type { CaseResult, Run, Status } from './results.ts';
import type { Verdict } from './expectations/judge.ts';
import { isJudged, nameOf } from './places.ts';

/** A result as the verdict sees it. A failure in a run that is not judged is just `fail`. */
export interface Outcome extends CaseResult {
  kind:
    | Status
    | 'unexpected-failure'
    | 'unexpected-pass'
    | 'expected-failure'
    | 'harm'
    | 'expected-harm';
  reason?: string;
}

/** The results of a run, each with what the verdict makes of it. */
export function outcomesOf(run: Run, verdict: Verdict): Outcome[] {
  const reasons = new Map(
    [...verdict.expectedFailures, ...verdict.unexpectedPasses]
      .filter((finding) => nameOf(finding) === nameOf(run))
      .map(({ id, reason }) => [id, reason]),
  );
  return run.results.map((result): Outcome => {
    const { id, status, harm } = result;
    const reason = reasons.get(id);
    if (harm) return { ...result, reason, kind: reason ? 'expected-harm' : 'harm' };
    if (!isJudged(run) || status === 'skip') return { ...result, kind: status };
    if (!reason) return { ...result, kind: status === 'fail' ? 'unexpected-failure' : 'pass' };
    return { ...result, reason, kind: status === 'fail' ? 'expected-failure' : 'unexpected-pass' };
  });
}
