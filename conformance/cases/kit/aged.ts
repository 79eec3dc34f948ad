// Things that must still work later. They age while other cases run, so a whole run does not wait.

const MIN_AGE = 1200;

/** A value that is made by the first case to ask for it. */
export interface Aged<T> {
  start(): T;
  /** Gives it once it is old enough, and forgets it. */
  take(): Promise<T>;
}

function aged<T>(make: () => T): Aged<T> {
  let made: { value: T; at: number } | undefined;
  const start = (): T => (made ??= { value: make(), at: Date.now() }).value;
  return {
    start,
    take() {
      const value = start();
      const wait = made!.at + MIN_AGE - Date.now();
      made = undefined;
      return new Promise((resolve) => setTimeout(() => resolve(value), wait));
    },
  };
}

/** The URL of a Blob to which the case keeps no reference. */
export const agedURL = aged(() => URL.createObjectURL(new Blob(['lasting'])));

export const agedFile = aged(() => {
  const file = new File(['lasting'], 'a.txt');
  return { file, slice: file.slice(0, 4), lastModified: file.lastModified };
});

/** Runs an action, and then at once the timers that it set, as though their time had come. */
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
