import type { CaseContext } from '../../cases/kit/types.ts';
import type { CaseResult } from '../../report/results.ts';
import { PrivatePromise } from './natives.ts';
import { same, show, describeOffset } from './values.ts';

export type Ending = Omit<CaseResult, 'id'>;
type Checks = Pick<CaseContext, 'equal' | 'ok' | 'throws' | 'rejects' | 'skip'>;

/**
 * The checks of one case. One that fails calls `end` before it throws, so that it counts even in an
 * event listener or under a `catch`.
 */
export function createChecks(count: () => void, end: (ending: Ending) => void): Checks {
  function stop(ending: Ending): never {
    end(ending);
    throw new Error(ending.message);
  }

  function fail(message: string, expected?: string, actual?: string): never {
    return stop({ status: 'fail', message, expected, actual });
  }

  function named(error: unknown, name: string, what = 'Wrong error'): Error {
    count();
    if ((error as Error | null)?.name !== name) fail(what, name, show(error));
    return error as Error;
  }

  return {
    equal(actual, expected, what = 'Values differ') {
      count();
      if (same(actual, expected)) return;
      fail(what + describeOffset(actual, expected), show(expected, actual), show(actual, expected));
    },
    ok(value, what) {
      count();
      if (!value) fail(what, 'a truthy value', show(value));
    },
    throws(action, name, what) {
      try {
        action();
      } catch (error) {
        return named(error, name, what);
      }
      return fail(what ?? 'Nothing was thrown', name, 'no error');
    },
    rejects: (promise, name, what) =>
      PrivatePromise.resolve(promise).then(
        (value) => fail(what ?? 'The promise was fulfilled', name, show(value)),
        (error) => named(error, name, what),
      ),
    skip: (message) => stop({ status: 'skip', message }),
  };
}
