import type { CaseContext } from '../../cases/kit/types.ts';
import type { CaseResult } from '../../report/results.ts';
import type { HarnessGlobal, CaseToRun, PageSettings, Report } from '../protocol.ts';
import { createChecks, type Ending } from './checks.ts';
import { errors } from './errors.ts';
import { createHost } from './host.ts';
import { after, filter, PrivatePromise, scope } from './natives.ts';
import { trackPending } from './pending.ts';
import { show } from './values.ts';

/** Milliseconds that the clean-ups of a case get once its time is up. */
const LAST_CHANCE = 1000;

/** The failures of cases that were reported as passed. They go with the page's next report. */
const late: CaseResult[] = [];

const globals = scope as unknown as HarnessGlobal & Pick<CaseContext, 'blobwright'>;
const failure = (message: string): Ending => ({ status: 'fail', message });

export function runCase(
  settings: PageSettings,
  { id, timeout, linger = 0 }: CaseToRun,
  report: (outcome: Report) => void,
): void {
  const { engine, profile, seed, runs } = settings;
  const cleanUps: (() => unknown)[] = [];
  const pending = trackPending();
  let checks = 0;
  let ending: Ending | undefined;
  let isReported = false;
  let needsNewPage = false;

  function send(): void {
    if (isReported) return;
    isReported = true;
    stopTimer();
    report({ results: [{ id, ...ending! }], late: late.splice(0, late.length), needsNewPage });
  }

  /** Runs the clean-ups in turn, last first. */
  function cleanUp(): void {
    const action = cleanUps.pop();
    if (!action) return send();
    void new PrivatePromise((resolve) => resolve(action()))
      .then(undefined, (error) => end(failure(`A clean-up threw ${show(error)}`)))
      .then(cleanUp);
  }

  /** The first ending stands, but for a pass, which any failure replaces. */
  function end(next: Ending): void {
    // In a later turn, so that the case's own `finally` blocks come first.
    if (!ending) void PrivatePromise.resolve().then(cleanUp);
    else if (ending.status !== 'pass' || next.status !== 'fail') return;
    ending = next;
    if (isReported) late.push({ id, ...next });
  }

  errors.length = 0;
  const stopTimer = after(timeout + linger, () => {
    needsNewPage = true;
    const cause = errors.length ? `, after an uncaught ${errors[0]}` : '';
    end(failure(`The case did not finish within ${timeout} ms${cause}`));
    after(LAST_CHANCE, send);
  });

  const { rejects, ...otherChecks } = createChecks(() => checks++, end);
  const context: CaseContext = {
    ...otherChecks,
    rejects: (...args) => pending.add(rejects(...args)),
    scope,
    blobwright: globals.blobwright,
    engine,
    profile,
    seed,
    runs,
    host: createHost(settings, () => isReported || (!!ending && ending.status !== 'pass'), pending),
    cleanUp: (action) => void (isReported ? action() : cleanUps.push(action)),
  };
  const found = filter(globals.blobwrightCases?.definedCases ?? [], (one) => one.id === id)[0];
  if (!found) return end(failure('The case was not defined in this engine'));

  const finish = (): void => end(checks ? { status: 'pass' } : failure('The case checked nothing'));
  new PrivatePromise<void>((resolve) => resolve(found.body(context)))
    .then(() => pending.settled(linger))
    .then(finish, (error) => end(failure(`Threw ${show(error)}`)));
}
