import type { CaseResult } from '../../report/results.ts';

const TOKEN = /(<port>\/)[\da-f]{20}\b/g;
const OBJECT_URL = /(blob:[^\s"]*?)[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;

/** Masks the ports, tokens and object URLs in a result, so that two runs can be compared as text. */
export function maskRandomParts(result: CaseResult, runnerURLs: string[]): CaseResult {
  const numbers = runnerURLs.map((url) => new URL(url).port || 80);
  const ports = new RegExp(`(:|%3A)(?:${numbers.join('|')})\\b`, 'g');
  const mask = (text: string): string =>
    text.replace(ports, '$1<port>').replace(TOKEN, '$1<token>').replace(OBJECT_URL, '$1<id>');

  const masked = { ...result };
  for (const key of ['message', 'expected', 'actual'] as const) masked[key] &&= mask(masked[key]);
  // Where the two sides differ only in what is random, that is what the reader needs to see.
  const hidesTheFault = masked.expected === masked.actual && result.expected !== result.actual;
  return hidesTheFault ? result : masked;
}
