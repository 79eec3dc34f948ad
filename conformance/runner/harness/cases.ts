// Ends the bundle of our own cases, as the global `blobwrightCases`.
import { defineCase } from '../../cases/kit/define.ts';

export { definedCases } from '../../cases/kit/define.ts';

/** All that a user's file of cases can import. */
export function require(name: string): object {
  if (name === 'blobwright/conformance') return { defineCase };
  throw new Error(
    `it imports ${name}, but may import only blobwright/conformance; bundle it first`,
  );
}
