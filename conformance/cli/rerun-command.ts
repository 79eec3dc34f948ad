import { engines } from '../engines/index.ts';
import { OPTIONS, type Options } from '../options/table.ts';
import type { Finding } from '../report/expectations/index.ts';

function quoted(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A pattern for one case, or for the file of web-platform-tests that holds a subtest. */
function patternFor(id: string): string {
  const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return id.startsWith('wpt.') ? `^${escape(id.split('/')[0]!)}/` : `^${escape(id)}$`;
}

function placeOf({ engine, profile }: Finding): string[] {
  if (profile) return ['run', '--profile', profile];
  if (engines.some(({ name }) => name === engine)) return ['run', '--engine', engine];
  // Print placeholders: the real values may hold passwords.
  if (engine.startsWith('webdriver-'))
    return ['run', '--webdriver', 'URL', '--capabilities', 'JSON'];
  return ['serve'];
}

/** The command that runs one case again where it ran, with the same scripts. */
export function rerunCommand(finding: Finding, flags: Options): string {
  const repeated = OPTIONS.filter(({ again }) => again).flatMap(({ key, flag, kind }) =>
    [flags[key] ?? []]
      .flat()
      .flatMap((value) => (kind.read ? [`--${flag}`, `${value}`] : `--${flag}`)),
  );
  const words = [
    'npx',
    'blobwright',
    ...placeOf(finding),
    ...repeated,
    '--grep',
    patternFor(finding.id),
  ];
  return words.map(quoted).join(' ');
}
