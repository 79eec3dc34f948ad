import * as v from 'valibot';
import { checked, only } from '../checked.ts';
import { ENGINE_LOST } from '../results.ts';
import { readStoredFile } from '../stored-file.ts';
import type { Expectations } from './format.ts';

const TEXT = v.pipe(v.string(), v.regex(/\S/, 'must be some text'));

/** A single name may stand for a list. */
const NAMES = v.pipe(
  v.unknown(),
  v.transform((names) => [names].flat()),
  v.array(TEXT),
);

const FILE = only({
  version: v.number(),
  failures: v.array(only({ reason: TEXT, on: NAMES, cases: NAMES, lost: v.optional(v.boolean()) })),
});

/** The lines on which the entries start: the values that lie two brackets deep in valid JSON. */
function entryLines(text: string): number[] {
  const lines: number[] = [];
  let line = 1;
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|[\w.+-]+|[[\]{}]|\r\n?|\n/g)) {
    if (/^[\r\n]/.test(token)) line++;
    else if (token === ']' || token === '}') depth--;
    else if (depth === 2) lines.push(line);
    if (token === '[' || token === '{') depth++;
  }
  return lines;
}

/** Reads and validates an expectations file. */
export function loadExpectations(path: string): Promise<Expectations> {
  return readStoredFile('expectations', path, (content, text) => {
    const inLines = (path: string): string =>
      path.replace(/^failures\[(\d+)\](?:\.([^[]+).*)?/, (_, index, key) => {
        const entry = `the entry on line ${entryLines(text)[index]}`;
        return key ? `"${key}" in ${entry}` : entry;
      });
    const failures = checked(FILE, content, inLines).failures.map(
      ({ reason, on, cases, lost }) => ({
        reason,
        on: on.map((name) => name.trim()),
        cases,
        // The first release's `--update` told of a lost engine only in the reason.
        ...((lost ?? reason.includes(ENGINE_LOST)) && { lost: true as const }),
      }),
    );
    return { version: 1, failures };
  });
}
