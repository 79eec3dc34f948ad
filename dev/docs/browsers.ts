import { profileTitles, type ProfileName } from '../../conformance/profiles/index.ts';
import { nameOf, type Pair } from '../../conformance/report/places.ts';

export type Family = 'current' | 'old' | 'emulated' | 'runtime';

/** What a run does not tell of an engine or profile. */
export interface Browser {
  title: string;
  family: Family;
}

/** `#` stands for the major version of the engine that ran, and `#.#` for the minor one too. */
const ENGINES: Record<string, Browser> = {
  chromium: { title: 'Chromium # (Chrome, Edge)', family: 'current' },
  firefox: { title: 'Firefox #', family: 'current' },
  webkit: { title: 'WebKitGTK #.# (the engine of Safari)', family: 'current' },
  'webkit-opfs': {
    title: 'WebKitGTK #.#, with the private file system',
    family: 'current',
  },
  chromium102: { title: 'Chromium #', family: 'old' },
  chromium78: { title: 'Chromium #', family: 'old' },
  chromium70: { title: 'Chromium #', family: 'old' },
  firefox140: { title: 'Firefox #', family: 'old' },
  firefox115: { title: 'Firefox #', family: 'old' },
  firefox78: { title: 'Firefox #', family: 'old' },
  firefox68: { title: 'Firefox #', family: 'old' },
  wpe: { title: 'WPE WebKit #.# (as old as Safari 16)', family: 'old' },
  qtwebkit: { title: 'Qt WebKit (as old as Safari 10)', family: 'old' },
  phantom21: { title: 'PhantomJS #.#', family: 'old' },
  phantom19: { title: 'PhantomJS #.#', family: 'old' },
  node: { title: 'Node #', family: 'runtime' },
  deno: { title: 'Deno #.#', family: 'runtime' },
  bun: { title: 'Bun #.#', family: 'runtime' },
  jsdom: { title: 'jsdom #', family: 'runtime' },
  'jsdom-latest': { title: 'jsdom #', family: 'runtime' },
  'happy-dom': { title: 'happy-dom #', family: 'runtime' },
};

export function browserOf(target: Pair): Browser {
  const { engine, engineVersion, profile } = target;
  if (profile && Object.hasOwn(profileTitles, profile)) {
    return { title: profileTitles[profile as ProfileName], family: 'emulated' };
  }
  const known = profile ? undefined : ENGINES[engine];
  if (!known) throw new Error(`Cannot describe ${nameOf(target)}: add it to dev/docs/browsers.ts`);
  const numbers = engineVersion.split('.');
  return { ...known, title: known.title.replaceAll('#', () => numbers.shift() ?? '0') };
}
