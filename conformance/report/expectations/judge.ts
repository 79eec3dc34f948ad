import type { CaseResult, Results, Run } from '../results.ts';
import { inOrder } from '../order.ts';
import { nameOf, type Place } from '../targets.ts';
import { reasonFor, type Expectations } from './format.ts';

/** A polyfilled result, with where it ran and the reason that the expectations give for it. */
export interface Finding extends CaseResult, Place {
  reason?: string;
}

/** How results compare with the expectations. */
export interface Verdict {
  /** Nothing is unexpected, and every run finished. */
  ok: boolean;
  unexpectedFailures: Finding[];
  unexpectedPasses: Finding[];
  expectedFailures: Finding[];
  /** Runs with an `error`. */
  brokenRuns: Run[];
}

/** Judges the polyfilled runs. What fails natively is the engine's own affair. */
export function judge(results: Results, expectations: Expectations): Verdict {
  const { runs } = inOrder(results);
  const findings = runs
    .filter(({ mode }) => mode === 'polyfilled')
    .flatMap(({ engine, profile, results }) =>
      results.map((result): Finding => {
        const reason = reasonFor(expectations, result.id, nameOf({ engine, profile }));
        return { ...result, engine, profile, ...(reason && { reason }) };
      }),
    );
  const unexpectedFailures = findings.filter(({ status, reason }) => status === 'fail' && !reason);
  const unexpectedPasses = findings.filter(({ status, reason }) => status === 'pass' && reason);
  const expectedFailures = findings.filter(({ status, reason }) => status === 'fail' && reason);
  const brokenRuns = runs.filter(({ error }) => error);
  const ok = unexpectedFailures.length + unexpectedPasses.length + brokenRuns.length === 0;
  return { ok, unexpectedFailures, unexpectedPasses, expectedFailures, brokenRuns };
}
