// The global `blobwrightCases`, to which the build adds Blobwright's own cases.
import { defineCase } from '../../cases/kit/define.ts';

export { definedCases } from '../../cases/kit/define.ts';

/** The one import that stays out of the bundle of a user's cases. */
export function require(name: string): object {
  if (name === 'blobwright/conformance') return { defineCase };
  throw new Error(`it requires ${name} by a name that a bundler cannot follow`);
}
