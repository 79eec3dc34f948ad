import type { CaseContext } from '../../cases/kit/types.ts';
import type { HarnessGlobal, CaseToRun, PageSettings, Report } from '../protocol.ts';
import { consoleLines } from './app/console.ts';
import { onAppError } from './app/errors.ts';
import { liveObjectURLs, watchObjectURLs } from './app/object-urls.ts';
import { createChecks, type Ending } from './checks.ts';
import { takeClues } from './clues.ts';
import { errors } from './errors.ts';
import { find } from './find.ts';
import { createHost } from './host.ts';
import { after, filter, PrivatePromise, scope } from './natives.ts';
import { show } from './values.ts';

/** Milliseconds for which an app's case waits after its last check, for an error on its way. */
const LATE_ERROR_WAIT = 50;

const globals = scope as unknown as HarnessGlobal & Pick<CaseContext, 'blobwright'>;
const failure = (message: string): Ending => ({ status: 'fail', message });

/** Runs every clean-up, last first. One that throws fails a case that had passed. */
function cleanUpAfter(ending: Ending, cleanUps: (() => void)[]): Ending {
  cleanUps.reverse().forEach((action) => {
    try {
      action();
    } catch (error) {
      if (ending.status === 'pass') ending = failure(`A clean-up threw ${show(error)}`);
    }
  });
  return ending;
}

/** Adds to a failure in an app's page what helps to find its cause. */
function explained(ending: Ending): Ending {
  if (ending.status !== 'fail') return ending;
  return { ...ending, message: [ending.message, ...takeClues()].join('. '), console: consoleLines };
}

function noObjectURLs(): never {
  throw new Error("Cannot list the app's object URLs: the case has no page");
}

export function runCase(
  settings: PageSettings,
  { id, timeout }: CaseToRun,
  report: (outcome: Report) => void,
): void {
  const { engine, profile, seed, runs, app } = settings;
  const cleanUps: (() => void)[] = [];
  const notes: string[] = [];
  let checks = 0;
  let over = false;
  let needsNewPage = false;

  function end(ending: Ending): void {
    if (over) return;
    over = true;
    stopTimer();
    // In a later turn, so that the case's own `finally` blocks come first.
    void PrivatePromise.resolve().then(() => {
      const result = cleanUpAfter(ending, cleanUps);
      report({ results: [{ id, ...(app ? explained(result) : result), notes }], needsNewPage });
    });
  }

  errors.length = 0;
  const stopTimer = after(timeout, () => {
    needsNewPage = true;
    const cause = errors.length ? `, after an uncaught ${errors[0]}` : '';
    end(failure(`The case did not finish within ${timeout} ms${cause}`));
  });

  const context: CaseContext = {
    ...createChecks(() => checks++, end),
    scope,
    blobwright: globals.blobwright,
    engine,
    profile,
    seed,
    runs,
    host: createHost(
      settings,
      () => over,
      (note) => notes.indexOf(note) < 0 && notes.push(note),
    ),
    find,
    objectURLs: app ? liveObjectURLs : noObjectURLs,
    cleanUp: (action) => void (over ? action() : cleanUps.push(action)),
  };
  const found = filter(globals.blobwrightCases?.definedCases ?? [], (one) => one.id === id)[0];
  if (!found) return end(failure('The case was not defined in this engine'));

  if (app) {
    watchObjectURLs();
    onAppError((message) => end(failure(message)));
  }
  if (over) return;

  const finish = (): void => end(checks ? { status: 'pass' } : failure('The case checked nothing'));
  new PrivatePromise<void>((resolve) => resolve(found.body(context))).then(
    () => (app ? after(LATE_ERROR_WAIT, finish) : finish()),
    (error) => end(failure(`Threw ${show(error)}`)),
  );
}
