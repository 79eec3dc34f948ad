import { globalScope, type Scope } from '../../../adapters/platform/scope.ts';
import { hasNode, nodeModule } from '../node.ts';
import type { Observer } from './observers.ts';

/** What one capture has received, in the order in which the downloads started. */
export interface Inbox extends Observer {
  files: File[];
  misses: string[];
  /** The oldest file that is not taken yet; `undefined` if none comes in time, or none can come. */
  take(timeout: number): Promise<File | undefined>;
  /** Says that no more downloads will start. */
  close(): void;
}

/** Taken at load, before a test can fake them. */
const { setTimeout, clearTimeout } = hasNode ? nodeModule('timers') : globalScope;

const POLL_MS = 10;

/** A longer delay overflows, and the timer fires at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/**
 * Runs the fake timers that are due, without moving their clock: file-saver clicks its link in a
 * timer of 0 ms. Jest, Vitest and Sinon all hang that clock on the fake `setTimeout`.
 */
function runDueFakeTimers(scope: Scope): void {
  (scope.setTimeout as { clock?: { tick(ms: number): void } }).clock?.tick(0);
}

export function createInbox(scope: Scope): Inbox {
  const files: File[] = [];
  const misses: string[] = [];
  /** The calls of `take` that wait, oldest first. */
  const takers: object[] = [];
  let taken = 0;
  let isClosed = false;
  let beingRead = 0;
  let lastRead: Promise<unknown> = Promise.resolve();

  function onDownload(file: File | Promise<File>): void {
    if (beingRead === 0 && !('then' in file)) {
      files.push(file);
      return;
    }
    beingRead++;
    lastRead = Promise.allSettled([file, lastRead]).then(([outcome]) => {
      beingRead--;
      if (outcome.status === 'fulfilled') files.push(outcome.value);
      else misses.push(outcome.reason.message);
    });
  }

  async function take(timeout: number): Promise<File | undefined> {
    const taker = { isLate: false };
    const deadline = setTimeout(() => (taker.isLate = true), Math.min(timeout, MAX_DELAY_MS));
    const hasFile = (): boolean => takers[0] === taker && taken < files.length;
    const isOver = (): boolean => isClosed && beingRead === 0 && taken === files.length;
    takers.push(taker);
    try {
      while (!hasFile()) {
        if (taker.isLate || isOver()) return undefined;
        runDueFakeTimers(scope);
        if (!hasFile()) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
      return files[taken++];
    } finally {
      clearTimeout(deadline);
      takers.splice(takers.indexOf(taker), 1);
    }
  }

  return {
    files,
    misses,
    onDownload,
    onMiss: (what) => misses.push(what),
    take,
    close() {
      isClosed = true;
    },
  };
}
