// Loads before testharness.js, as the global `blobwrightWpt`, and turns its results into ours.
import type { HarnessGlobal, Performer } from '../protocol.ts';
import type { CaseResult } from '../../report/results.ts';
import { lendTools, lendWorker } from './lend.ts';

export { testReference } from './reference.ts';

interface Subtest {
  name: string;
  status: number;
  message: string | null;
}

interface TestHarness {
  setup(properties: object): void;
  add_completion_callback(
    callback: (tests: Subtest[], harness: Omit<Subtest, 'name'>) => void,
  ): void;
  add_result_callback(callback: () => void): void;
  done(): void;
  timeout(): void;
}

const scope = (typeof globalThis === 'object' ? globalThis : self) as unknown as HarnessGlobal &
  TestHarness;
lendTools(scope as unknown as Record<string, unknown>);

/** The statuses of testharness.js, by number. */
const OUTCOMES = ['Passed', 'Failed', 'Timed out', 'Did not run', 'Lacks an optional feature'];
const PASSED = 0;
const OPTIONAL = 4;
const HARNESS_ERROR = 1;

/** A file is given up after this many milliseconds without a result. */
const STALL_LIMIT = 10_000;

let needsDone = true;
let subtests: Subtest[] | undefined;
let harnessError: string | null = null;
let onComplete: (() => void) | undefined;

/** To be called between testharness.js and the test, with the URL of the test's site. */
export function listen(root: string, isHTML: boolean): void {
  // A page ends by itself, once it has loaded and its frames have reported too.
  needsDone = !isHTML;
  lendWorker(root);
  // Uncaught errors fail the file in `resultsOf`, and cost no subtest its result.
  scope.setup({
    explicit_done: needsDone,
    explicit_timeout: true,
    output: false,
    allow_uncaught_exception: true,
  });
  scope.add_completion_callback((tests, { status, message }) => {
    subtests = tests;
    if (status === HARNESS_ERROR) harnessError = message;
    onComplete?.();
  });
}

/** A result for each subtest, and one for the file if something went wrong outside them. */
function resultsOf(fileId: string): CaseResult[] {
  const seen: Record<string, number> = {};
  const results = (subtests ?? []).map(({ name, status, message }): CaseResult => {
    let id = fileId.replace(/[^/]*$/, '') + name;
    const copy = (seen[id] = (seen[id] ?? 0) + 1);
    if (copy > 1) id += ` (${copy})`;
    if (status === PASSED) return { id, status: 'pass' };
    return {
      id,
      status: status === OPTIONAL ? 'skip' : 'fail',
      message: message || OUTCOMES[status],
    };
  });
  const fault =
    scope.blobwrightHarness.errors[0] ?? harnessError ?? (results.length ? null : 'No subtest ran');
  return fault ? results.concat({ id: fileId, status: 'fail', message: fault }) : results;
}

export const perform: Performer = ({ id, timeout }, report) => {
  const finish = (): void => report({ results: resultsOf(id) });
  if (subtests || !scope.done) return finish();
  const giveUp = (): void => scope.timeout();
  const timer = setTimeout(giveUp, timeout);
  let stallTimer = setTimeout(giveUp, STALL_LIMIT);
  scope.add_result_callback(() => {
    clearTimeout(stallTimer);
    stallTimer = setTimeout(giveUp, STALL_LIMIT);
  });
  onComplete = () => {
    clearTimeout(timer);
    clearTimeout(stallTimer);
    finish();
  };
  if (needsDone) scope.done();
};
