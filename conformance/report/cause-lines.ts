import type { Cause } from './causes.ts';
import type { Fact } from './difference.ts';
import { oneLine, shortened } from './escape.ts';

/** A marked value is cut to this many characters, so that it does not wrap away from its caret. */
const WINDOW = 66;
const BEFORE_MARK = 40;
const MAX_LINE = 400;
const MAX_LINES = 10;

const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/gu;

/** As many spaces as the text takes columns in a terminal. */
const blanksFor = (text: string): string =>
  text.replace(/\p{M}/gu, '').replace(DOUBLE_WIDTH, '  ').replace(/./gu, ' ');

function markedLines({ label, text }: Fact, start: number): string[] {
  const before = [...oneLine(text.slice(0, start))];
  const isCut = before.length > BEFORE_MARK;
  const lead = isCut ? `…${before.slice(-BEFORE_MARK).join('')}` : before.join('');
  const prefix = `  ${`${label}:`.padEnd('expected: '.length)}`;
  const line = prefix + shortened(lead + oneLine(text.slice(start)), WINDOW);
  return label === 'got' ? [line, `${blanksFor(prefix + lead)}^`] : [line];
}

/** Later lines start with a bar, so that a case's text cannot fake our output or a CI command. */
function plainLines({ label, text }: Fact): string[] {
  const lines = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => shortened(oneLine(line), MAX_LINE));
  const left = lines.length - MAX_LINES;
  // What a crashed engine said last matters most.
  if (left > 1)
    lines.splice(
      label === 'message' ? MAX_LINES : 1,
      left,
      `(${left} more lines are in the report)`,
    );
  const prefix = `${label}: `.padEnd(label === 'got' ? 'expected: '.length : 0);
  return [`  ${prefix}${lines[0]}`, ...lines.slice(1).map((line) => `    | ${line}`)];
}

/** What is known of a cause, as indented lines of fixed-width text. */
export function causeLines({ facts, command }: Cause): string[] {
  return [
    ...facts.flatMap((fact) => (fact.mark ? markedLines(fact, fact.mark[0]) : plainLines(fact))),
    ...(command ? [oneLine(`  run it again: ${command}`)] : []),
  ];
}
