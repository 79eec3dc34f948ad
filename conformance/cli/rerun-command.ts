import { engines } from '../engines/index.ts';
import type { Finding } from '../report/expectations/index.ts';
import type { Flags } from './arguments.ts';

const REPEATED = [
  'config',
  'app',
  'inject',
  'cases',
  'wpt',
  'seed',
  'runs',
  'expect',
  'host',
] as const;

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
export function rerunCommand(finding: Finding, flags: Flags): string {
  // The app's URL may hold a password too.
  const safe = { ...flags, app: flags.app?.replace(/^(https?:\/\/)[^/]*@/i, '$1USER:PASSWORD@') };
  const repeated = REPEATED.flatMap((name) =>
    [safe[name] ?? []].flat().flatMap((value) => [`--${name}`, value]),
  );
  if (flags['no-config']) repeated.unshift('--no-config');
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
