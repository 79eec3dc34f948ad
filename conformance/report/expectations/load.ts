import { ENGINE_LOST } from '../results.ts';
import { demand, isFields, readStoredFile, type Fields } from '../stored-file.ts';
import type { Expectations, ExpectedFailure } from './format.ts';

function isText(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

/** A misspelt field would be ignored, and then lost in the next update. */
function checkKeys(fields: Fields, where: string, known: string[]): void {
  const stranger = Object.keys(fields).find((key) => !known.includes(key));
  if (stranger === undefined) return;
  throw new TypeError(`${where} has "${stranger}", which is none of ${known.join(', ')}`);
}

function toNames(value: unknown, where: string, wanted: string): string[] {
  const names = [value].flat();
  demand(names.every(isText), where, `a list of ${wanted}`);
  return names;
}

function toFailure(entry: unknown, where: string): ExpectedFailure {
  demand(isFields(entry), where, 'an object with "reason", "on" and "cases"');
  checkKeys(entry, where, ['reason', 'on', 'cases', 'lost']);
  demand(isText(entry.reason), `"reason" in ${where}`, 'some text that says why the cases fail');
  // The first release's `--update` told of a lost engine only in the reason.
  const { lost = entry.reason.includes(ENGINE_LOST) } = entry;
  demand(typeof lost === 'boolean', `"lost" in ${where}`, 'true or false');
  return {
    reason: entry.reason,
    on: toNames(entry.on, `"on" in ${where}`, 'names of engines and profiles').map((name) =>
      name.trim(),
    ),
    cases: toNames(entry.cases, `"cases" in ${where}`, 'ids of cases'),
    ...(lost && { lost }),
  };
}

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
    demand(Array.isArray(content.failures), '"failures"', 'a list');
    checkKeys(content, 'the file', ['version', 'failures']);
    const lines = entryLines(text);
    const failures = content.failures.map((entry, index) =>
      toFailure(entry, `the entry on line ${lines[index]}`),
    );
    return { version: 1, failures };
  });
}
