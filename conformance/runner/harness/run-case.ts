import type { CaseContext } from '../../cases/kit/types.ts';
import type { HarnessGlobal, Order, PageSettings, Report } from '../protocol.ts';
import { createChecks, type Ending } from './checks.ts';
import { errors } from './errors.ts';
import { createHost } from './host.ts';
import { after, PrivatePromise, scope } from './natives.ts';
import { show } from './values.ts';

const globals = scope as unknown as HarnessGlobal & Pick<CaseContext, 'blobwright'>;
const failure = (message: string): Ending => ({ status: 'fail', message });

/** Runs every clean-up, last first. One that throws fails a case that had passed. */
function cleanUpAfter(ending: Ending, cleanUps: (() => void)[]): Ending {
  for (const action of cleanUps.reverse()) {
    try {
      action();
    } catch (error) {
      if (ending.status === 'pass') ending = failure(`A clean-up threw ${show(error)}`);
    }
  }
  return ending;
}

export function runCase(
  { base, engine, profile, seed, runs }: PageSettings,
  { id, timeout }: Order,
  report: (outcome: Report) => void,
): void {
  const cleanUps: (() => void)[] = [];
  let checks = 0;
  let over = false;
  let spoilt = false;

  function end(ending: Ending): void {
    if (over) return;
    over = true;
    stopTimer();
    // In a later turn, so that the case's own `finally` blocks come first.
    void PrivatePromise.resolve().then(() =>
      report({ results: [{ id, ...cleanUpAfter(ending, cleanUps) }], spoilt }),
    );
  }

  errors.length = 0;
  const stopTimer = after(timeout, () => {
    spoilt = true;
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
    host: createHost(base, () => over),
    cleanUp: (action) => void (over ? action() : cleanUps.push(action)),
  };
  const found = globals.blobwrightCases?.definedCases.filter((one) => one.id === id)[0];
  if (!found) return end(failure('The case was not defined in this engine'));

  new PrivatePromise<void>((resolve) => resolve(found.body(context))).then(
    () => end(checks ? { status: 'pass' } : failure('The case checked nothing')),
    (error) => end(failure(`Threw ${show(error)}`)),
  );
}
