import type { ExpectedFailure } from '../format.ts';

/** What fails in Firefox 68, 78 and 115. */
export const oldFirefoxes: ExpectedFailure[] = [
  {
    reason:
      'Firefox 68 ignores the query of an object URL. The registry follows the standard, by which that is another URL.',
    on: ['firefox68'],
    cases: ['url.registry/hits-where-the-engine-does'],
  },
];
