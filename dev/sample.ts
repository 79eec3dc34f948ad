/** Whether this is `npm run test:slow`, which runs the whole of each `*.sampled.test.ts`. */
export const isWholeRun = Boolean(process.env.BLOBWRIGHT_SLOW);

/** All of a list in `npm run test:slow`, and a few of it in `npm test`. */
export function sample<T>(all: T[], few: T[]): T[] {
  return isWholeRun ? all : few;
}
