import { partsOf } from '../apis.ts';
import { markHarm } from '../harm.ts';
import { inOrder } from '../order.ts';
import type { Api, CaseResult, Results, Run } from '../results.ts';
import { nameOf, type Place } from '../targets.ts';
import { reasonFor, type Expectations } from './format.ts';
import { shippedExpectations } from './shipped.ts';

/** A polyfilled result, with where it ran and the reason that the expectations give for it. */
export interface Finding extends CaseResult, Place {
  api: Api;
  reason?: string;
}

/** How results compare with the expectations. Harm is a failure even where it is a skip. */
export interface Verdict {
  /** Nothing is unexpected, and every run finished. */
  ok: boolean;
  unexpectedFailures: Finding[];
  unexpectedPasses: Finding[];
  expectedFailures: Finding[];
  /** Runs with an `error`. */
  brokenRuns: Run[];
}

/** The polyfilled results, those of the standard first. */
function findingsIn(results: Results): Finding[] {
  return partsOf(results).flatMap(({ api, runs }) =>
    runs
      .filter(({ mode }) => mode === 'polyfilled')
      .flatMap(({ engine, profile, results }) =>
        results.map((result) => ({ ...result, engine, profile, api })),
      ),
  );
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
  const ok = unexpectedFailures.length + unexpectedPasses.length + brokenRuns.length === 0;
  return { ok, unexpectedFailures, unexpectedPasses, expectedFailures, brokenRuns };
}

/** Judges the polyfilled runs. What fails natively is the engine's own affair. */
export function judge(results: Results, expectations: Expectations): Verdict {
  return verdictOn(results, (finding) => reasonFor(expectations, finding.id, nameOf(finding)));
}

/** Blobwright's own expectations say what an engine cannot be made to do, so they excuse no harm. */
export function shippedReason(finding: Finding, shipped = shippedExpectations): string | undefined {
  return finding.harm ? undefined : reasonFor(shipped, finding.id, nameOf(finding));
}

/** Judges a run that names no file. A newer engine or another polyfill may pass what ours cannot. */
export function judgeByDefault(results: Results, shipped = shippedExpectations): Verdict {
  return verdictOn(results, (finding) =>
    finding.status === 'fail' ? shippedReason(finding, shipped) : undefined,
  );
}
