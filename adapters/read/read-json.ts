import { nameOf, type ReadSource } from './cannot-read.ts';
import { readText } from './read-text.ts';
import type { TextOptions } from './text/choose-encoding.ts';
import { locateJSONError } from './text/locate-json-error.ts';

/**
 * The value of a JSON file, in whatever encoding `readText` finds. A SyntaxError names the file,
 * the line and the column, and also has `line` and `column` properties.
 *
 * @example
 * const settings = await readJSON(file, { maxSize: 1_000_000 });
 */
export function readJSON<Value = unknown>(
  source: ReadSource,
  options?: TextOptions,
): Promise<Value> {
  return readText(source, options).then((text) => {
    try {
      return JSON.parse(text);
    } catch (error) {
      throw (error as Error).name === 'SyntaxError' ? syntaxError(source, text) : error;
    }
  });
}

function syntaxError(source: ReadSource, text: string): SyntaxError {
  const index = locateJSONError(text);
  const { line, column } = positionAfter(text.slice(0, index));
  const why = `unexpected ${describe(text.charAt(index))} at line ${line}, column ${column}`;
  const error = new SyntaxError(`Cannot read ${nameOf(source)} as JSON: ${why}`);
  return Object.assign(error, { line, column });
}

/** Counts lines without `split`, since a large file can have more than an array can hold. */
function positionAfter(text: string): { line: number; column: number } {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  for (; lineEnd.test(text); line++) lineStart = lineEnd.lastIndex;
  return { line, column: text.length - lineStart + 1 };
}

/** Curly quotes and no-break spaces look like ASCII, so name non-ASCII characters by code point. */
function describe(character: string): string {
  if (!character) return 'end of text';
  if (/[\0-~]/.test(character)) return JSON.stringify(character);
  return 'U+' + ('00' + character.charCodeAt(0).toString(16).toUpperCase()).slice(-4);
}
