import type { Case, CaseBody, CaseOptions } from './types.ts';

/** Every case defined so far, in order. */
export const definedCases: Case[] = [];

/** Adds a case to the matrix. Its body is lowered to ES5, and may use no later built-in but Promise. */
export function defineCase(id: string, options: CaseOptions, body: CaseBody): void {
  definedCases.push({ ...options, id, body });
}
