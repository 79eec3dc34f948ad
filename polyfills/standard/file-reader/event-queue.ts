import { globalScope, type WithProcess } from '../../../adapters/platform/scope.ts';

/** Microtask turns to wait after an event: enough for an `await` through a few async functions. */
const PROMISE_TURNS = 12;

/** Runs the steps of one read in order, as the engine delivers its data. */
export interface EventQueue {
  /** Runs a step now, or when the current pause ends. */
  add(step: () => void): void;
  /**
   * Delays the next step until the promises that a listener resolved have run their callbacks.
   * `isAwaited` says that a later event has a listener.
   */
  pause(isAwaited: boolean): void;
}

/**
 * The standard fires each event in its own task, so promise callbacks run between events. In a
 * browser the queue waits for a timer. Under Node it waits only for microtasks, because a test may
 * have faked the timers.
 * https://w3c.github.io/FileAPI/#readOperation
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
    // A fallback for `runAllTimers()` in Jest or Vitest, which runs no microtasks between timers.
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
