import type { Expectations } from './format.ts';
import { currentEngines } from './known/current.ts';
import { interfaceShapes } from './known/interfaces.ts';
import { enginesWithoutBlobs } from './known/no-blobs.ts';
import { oldFirefoxes } from './known/old-firefox.ts';
import { oldEngines } from './known/old.ts';
import { wholeTables } from './known/tables.ts';

/** The cases that fail even with Blobwright's polyfills, each with its reason. None is harm. */
export const shippedExpectations: Expectations = {
  version: 1,
  failures: [
    ...currentEngines,
    ...oldEngines,
    ...oldFirefoxes,
    ...enginesWithoutBlobs,
    ...interfaceShapes,
    ...wholeTables,
  ],
};
