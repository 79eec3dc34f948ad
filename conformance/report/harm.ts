import type { CaseResult, Results, Run } from './results.ts';
import { pairsOf, withStatus } from './places.ts';

const NO_RESULT = 'It gave no result once the polyfills were loaded';

/**
 * An error in a web-platform-test file outside its subtests. A file with no such error has no such
 * result.
 */
const isFileFault = ({ id, status }: CaseResult): boolean =>
  status === 'fail' && /^wpt\.[^/]*\/\(file\)$/.test(id);

function withHarm(polyfilled: Run, native: Run): Run {
  const nativeStatus = new Map(native.results.map(({ id, status }) => [id, status]));
  const worksNatively = (result: CaseResult): boolean =>
    nativeStatus.has(result.id)
      ? nativeStatus.get(result.id) === 'pass'
      : isFileFault(result) && !native.error;

  // A polyfill that breaks a test file as it loads takes the file's other subtests with it.
  const reported = new Set(polyfilled.results.map(({ id }) => id));
  const lost = withStatus(native, 'pass')
    .filter(({ id }) => !polyfilled.error && !reported.has(id))
    .map(({ id }): CaseResult => ({ id, status: 'fail', message: NO_RESULT }));

  const results = [...polyfilled.results, ...lost].map((result): CaseResult => {
    const harmed = result.status !== 'pass' && worksNatively(result) && !result.unasked;
    return harmed ? { ...result, harm: true } : result;
  });
  return { ...polyfilled, results };
}

/** Marks each case that passes natively and, polyfilled, fails, is skipped or gives no result. */
export function markHarm(results: Results): Results {
  const marked = new Map<Run, Run>();
  for (const { native, polyfilled } of pairsOf(results)) {
    if (native && polyfilled) marked.set(polyfilled, withHarm(polyfilled, native));
  }
  return { ...results, runs: results.runs.map((run) => marked.get(run) ?? run) };
}
