import type { Case, CaseBody, CaseOptions } from './types.ts';

/** Every case defined so far, in order. */
export const definedCases: Case[] = [];

/**
 * Adds a case to the matrix, from a file that `--cases` names. Its body is lowered to ES5, and on the
 * oldest engines may use no later built-in but Promise.
 *
 * @example
 * defineCase('export/counts-bytes', { alsoInWorker: true }, (t) => t.equal(new Blob(['é']).size, 2));
 */
export function defineCase(id: string, options: CaseOptions, body: CaseBody): void {
  definedCases.push({ ...options, id, body });
}
