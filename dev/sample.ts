/** Whether this is `npm run test:slow`, which runs the whole of each `*.sampled.test.ts`. */
export const isWholeRun = Boolean(process.env.BLOBWRIGHT_SLOW);

/** The engines of `npm test`: today's browsers and runtimes, and an old one of each family. */
export const SAMPLED_ENGINES =
  'chromium firefox webkit deno node jsdom chromium70 firefox68 phantom19'.split(' ');

/** All of a list in `npm run test:slow`, and a few of it in `npm test`. */
export function sample<T>(all: T[], few: T[]): T[] {
  return isWholeRun ? all : few;
}
