import type { Expectations } from './format.ts';

/** The cases that fail even with Blobwright's polyfills, because no script can mend them. */
export const shippedExpectations: Expectations = {
  version: 1,
  failures: [],
};
