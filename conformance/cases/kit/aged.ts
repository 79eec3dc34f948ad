// Values that must still work after a delay. They are created early, so a full run never waits.

const MIN_AGE = 1200;

export interface Aged<T> {
  /** Makes the value, unless it exists. */
  start(): T;
  /** Gives the value once it is old enough. */
  take(): Promise<T>;
}

const allAged: Aged<unknown>[] = [];

/** If --grep left out the cases that create the values, create all now, to wait only once. */
function startAll(): void {
  for (const one of allAged) {
    try {
      one.start();
    } catch {
      // It throws again in the case that takes it.
    }
  }
}

function aged<T>(make: () => T): Aged<T> {
  let made: { value: T; at: number } | undefined;
  const start = (): T => (made ??= { value: make(), at: Date.now() }).value;
  function take(): Promise<T> {
    const value = start();
    const wait = made!.at + MIN_AGE - Date.now();
    allAged.splice(allAged.indexOf(holder), 1);
    startAll();
    return new Promise((resolve) => setTimeout(() => resolve(value), wait));
  }
  const holder = { start, take };
  allAged.push(holder);
  return holder;
}

/** The URL of a Blob to which the case keeps no reference. */
export const agedURL = aged(() => URL.createObjectURL(new Blob(['lasting'])));

export const agedFile = aged(() => {
  const file = new File(['lasting'], 'a.txt');
  return { file, slice: file.slice(0, 4), lastModified: file.lastModified };
});

/** Runs an action, then fires the timers that it set without waiting for them. */
export function withTimeSkipped<T>(scope: typeof globalThis, action: () => T): T {
  const { setTimeout } = scope;
  const due: (() => void)[] = [];
  const note = (
    callback: (...args: unknown[]) => void,
    _delay: number,
    ...args: unknown[]
  ): number => {
    due.push(() => callback(...args));
    return 0;
  };
  scope.setTimeout = note as typeof setTimeout;
  try {
    return action();
  } finally {
    scope.setTimeout = setTimeout;
    due.forEach((callback) => callback());
  }
}
