import { COMMANDS, SECTIONS, type CommandName } from './table.ts';

const INDENT = 24;

/** A name and its text, which wraps beside it. */
function entry(name: string, text: string): string {
  const lines = text.match(/\S.{0,74}(?= |$)/g)!;
  return `  ${name}`.padEnd(INDENT) + lines.join('\n'.padEnd(INDENT + 1));
}

/** The help of one command. That of `run`, the default, has the options of all. */
export function helpFor(command: CommandName): string {
  const sections = Object.entries(SECTIONS).flatMap(([title, rows]) => {
    const entries = Object.values(rows)
      .filter(({ commands }) => command === 'run' || commands.includes(command))
      .map(({ usage, help }) => entry(`--${usage}`, help));
    return entries.length ? [title, ...entries].join('\n') : [];
  });
  const commands = Object.entries(COMMANDS).map(([name, help]) =>
    entry(`blobwright ${name}`, help),
  );
  return [
    'Checks the File API, and your code that uses it, in real engines and emulated old browsers.',
    ['Usage', ...commands].join('\n'),
    ...sections,
    'Exit code\n  0  as expected    1  results differ from the expectations    2  it could not run',
    'A case that passes natively and not polyfilled is harm. It fails the run unless --expect lists it.',
    'An engine is found on PATH, or by a setting such as BLOBWRIGHT_CHROMIUM=/path/to/chrome.',
  ].join('\n\n');
}
