import { globalScope, type WithProcess } from '../../../adapters/platform/scope.ts';

/** How many turns promises get after an event: enough for `await` through a few async functions. */
const PROMISE_TURNS = 12;

/** Runs the steps of one read in order, at the moments when the engine delivers something. */
export interface EventQueue {
  /** Runs a step, at once unless there is a pause. */
  add(step: () => void): void;
  /** Holds back the next step until the promises that a listener settled have been answered. `isAwaited`
   * says that a listener waits for a later step. */
  pause(isAwaited: boolean): void;
}

/**
 * A browser lets promises settle between two events. So there each event waits for a task of its
 * own. Under Node it waits only for promises, since a timer would hang where a test has faked them.
 */
export function createEventQueue(): EventQueue {
  const queue: (() => void)[] = [];
  let isPaused = false;

  function run(): void {
    while (!isPaused && queue.length) queue.shift()!();
  }

  function pause(isAwaited: boolean): void {
    if (typeof Promise !== 'function') return;
    isPaused = true;
    let isOver = false;
    const resume = (): void => {
      if (isOver) return;
      isOver = true;
      isPaused = false;
      clearTimeout(timer);
      run();
    };
    // A test that runs all its fake timers at once gives promises no turn.
    const timer = isAwaited ? setTimeout(resume, 100) : undefined;
    let turns = Promise.resolve();
    for (let turn = 0; turn < PROMISE_TURNS; turn++) turns = turns.then();
    turns.then((globalScope as WithProcess).process ? resume : () => setTimeout(resume));
  }

  return {
    add(step) {
      queue.push(step);
      run();
    },
    pause,
  };
}
