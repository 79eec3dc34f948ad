import { partsOf } from '../apis.ts';
import { markHarm } from '../harm.ts';
import { inOrder } from '../order.ts';
import type { Api, CaseResult, Results, Run } from '../results.ts';
import { isJudged, nameOf, type Place } from '../places.ts';
import { reasonFor, type Expectations } from './format.ts';
import { shippedExpectations } from './shipped.ts';

/** A result that is judged, with where it ran and the reason that the expectations give for it. */
export interface Finding extends CaseResult, Place, Pick<Run, 'engineVersion'> {
  api: Api;
  reason?: string;
}

/** How results compare with the expectations. Harm is a failure even where it is a skip. */
export interface Verdict {
  /** Nothing is unexpected, and every run finished and did its part. */
  ok: boolean;
  unexpectedFailures: Finding[];
  unexpectedPasses: Finding[];
  expectedFailures: Finding[];
  /** Runs with an `error`. */
  brokenRuns: Run[];
  /** Runs that should have checked something and skipped every case, with the reasons as `error`. */
  idleRuns: Run[];
}

/** The results that are judged, those of the standard first. */
function findingsIn(results: Results): Finding[] {
  return partsOf(results).flatMap(({ api, runs }) =>
    runs
      .filter(isJudged)
      .flatMap(({ engine, engineVersion, profile, results }) =>
        results.map((result) => ({ ...result, engine, engineVersion, profile, api })),
      ),
  );
}

const isIdle = ({ error, results }: Run): boolean =>
  !error && results.every(({ status, harm }) => status === 'skip' && !harm);

/** A shard may hold only cases that are skipped, so it is the merged results that must show more. */
function idleRunsIn({ shard, runs }: Results): Run[] {
  if (shard && shard.count > 1) return [];
  const judged = runs.filter(isJudged);
  const due = judged.every(isIdle) ? judged : judged.filter((run) => run.named && isIdle(run));
  return due.map((run) => {
    const reasons = new Set(run.results.map(({ message }) => message));
    return { ...run, error: ['Every case was skipped:', ...reasons].join('\n') };
  });
}

function verdictOn(results: Results, reasonOf: (finding: Finding) => string | undefined): Verdict {
  const ordered = inOrder(markHarm(results));
  const findings = findingsIn(ordered).map((finding): Finding => {
    const reason = reasonOf(finding);
    return reason ? { ...finding, reason } : finding;
  });
  const failures = findings.filter(({ status, harm }) => status === 'fail' || harm);
  const unexpectedFailures = failures.filter(({ reason }) => !reason);
  const expectedFailures = failures.filter(({ reason }) => reason);
  const unexpectedPasses = findings.filter(({ status, reason }) => status === 'pass' && reason);
  const brokenRuns = ordered.runs.filter(({ error }) => error);
  const idleRuns = idleRunsIn(ordered);
  const ok = ![unexpectedFailures, unexpectedPasses, brokenRuns, idleRuns].flat().length;
  return { ok, unexpectedFailures, unexpectedPasses, expectedFailures, brokenRuns, idleRuns };
}

/** Judges the polyfilled runs. What fails natively is the engine's fault. */
export function judge(results: Results, expectations: Expectations): Verdict {
  return verdictOn(results, (finding) =>
    reasonFor(expectations, finding.id, nameOf(finding), finding.lost),
  );
}

/** Blobwright's own expectations list the limits of engines, so they excuse no harm. */
export function shippedReason(finding: Finding, shipped = shippedExpectations): string | undefined {
  if (finding.harm) return undefined;
  // The machine's `firefox` may be an older one, whose limits are listed under `firefox140`.
  const withVersion = finding.profile ?? finding.engine + parseInt(finding.engineVersion);
  const reasonOn = (name: string): string | undefined =>
    reasonFor(shipped, finding.id, name, finding.lost);
  return reasonOn(nameOf(finding)) ?? reasonOn(withVersion);
}

/** Judges a run without --expect. An unexpected pass is fine: the engine may be newer than ours. */
export function judgeByDefault(results: Results, shipped = shippedExpectations): Verdict {
  return verdictOn(results, (finding) =>
    finding.status === 'fail' ? shippedReason(finding, shipped) : undefined,
  );
}
