import { profileTitles, type ProfileName } from '../../conformance/profiles/index.ts';
import { nameOf, type Target } from '../../conformance/report/targets.ts';

export type Family = 'current' | 'old' | 'emulated' | 'runtime';

/** What a run does not tell of an engine or profile. */
export interface Browser {
  title: string;
  family: Family;
  /** The entry that serves it: `es5` where Promise, streams or today's syntax is missing. */
  entry: 'auto' | 'es5' | 'testing';
}

/** `#` stands for the major version of the engine that ran, and `#.#` for the minor one too. */
const ENGINES: Record<string, Browser> = {
  chromium: { title: 'Chromium # (Chrome, Edge)', family: 'current', entry: 'auto' },
  firefox: { title: 'Firefox #', family: 'current', entry: 'auto' },
  webkit: { title: 'WebKitGTK #.# (the engine of Safari)', family: 'current', entry: 'auto' },
  'webkit-opfs': {
    title: 'WebKitGTK #.#, with the private file system',
    family: 'current',
    entry: 'auto',
  },
  chromium78: { title: 'Chromium #', family: 'old', entry: 'auto' },
  chromium70: { title: 'Chromium #', family: 'old', entry: 'auto' },
  qtwebkit: { title: 'Qt WebKit (as old as Safari 10)', family: 'old', entry: 'es5' },
  phantom21: { title: 'PhantomJS #.#', family: 'old', entry: 'es5' },
  phantom19: { title: 'PhantomJS #.#', family: 'old', entry: 'es5' },
  node: { title: 'Node #', family: 'runtime', entry: 'auto' },
  deno: { title: 'Deno #.#', family: 'runtime', entry: 'auto' },
  bun: { title: 'Bun #.#', family: 'runtime', entry: 'auto' },
  jsdom: { title: 'jsdom #', family: 'runtime', entry: 'testing' },
  'jsdom-latest': { title: 'jsdom #', family: 'runtime', entry: 'testing' },
  'happy-dom': { title: 'happy-dom #', family: 'runtime', entry: 'testing' },
};

const PROFILES_WITH_STREAMS = ['ios12', 'no-file-api'];

export function browserOf(target: Target): Browser {
  const { engine, engineVersion, profile } = target;
  if (profile && Object.hasOwn(profileTitles, profile)) {
    const entry = PROFILES_WITH_STREAMS.includes(profile) ? 'auto' : 'es5';
    return { title: profileTitles[profile as ProfileName], family: 'emulated', entry };
  }
  const known = profile ? undefined : ENGINES[engine];
  if (!known) throw new Error(`Cannot describe ${nameOf(target)}: add it to dev/docs/browsers.ts`);
  const numbers = engineVersion.split('.');
  return { ...known, title: known.title.replaceAll('#', () => numbers.shift() ?? '0') };
}
