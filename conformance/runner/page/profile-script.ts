import { profileNames, type ProfileName } from '../../profiles/index.ts';
import { builtScript } from '../../plan/scripts.ts';

/**
 * Runs in the page. `page.evaluate` of Playwright 1.64 uses built-ins that a profile removes, so
 * these stay readable for Playwright's own script, which has no URL, and are undefined for all others.
 */
function applyBesidePlaywright(applyProfile: () => void): void {
  const integers = ['Int8', 'Uint8', 'Uint8Clamped', 'Int16', 'Uint16', 'Int32', 'Uint32'];
  const arrays = [...integers, 'Float32', 'Float64', 'BigInt64', 'BigUint64'].map(
    (kind) => `${kind}Array`,
  );
  const needed: [owner: object, keys: string[]][] = [
    [self, ['globalThis', 'Map', ...arrays]],
    [Object, ['is', 'entries']],
  ];
  const originals = needed.flatMap(([owner, keys]) =>
    keys.map((key) => ({ owner, key, value: Reflect.get(owner, key) })),
  );
  applyProfile();

  const isPlaywright = (frame = ''): boolean => /^ +at ([^(]*\()?<anonymous>:/.test(frame);
  for (const { owner, key, value } of originals) {
    if (key in owner) continue;
    Object.defineProperty(owner, key, {
      configurable: true,
      get: () => (isPlaywright(new Error().stack?.split('\n')[2]) ? value : undefined),
      set: (polyfill) => Object.defineProperty(owner, key, { value: polyfill, writable: true }),
    });
  }
}

/**
 * The source of a script that makes a page of Chromium behave like an old browser. Run it before
 * the page's own scripts.
 *
 * @example
 * await page.addInitScript(profileScript('ie11'));
 */
export function profileScript(name: ProfileName): string {
  if (!profileNames.includes(name))
    throw new RangeError(`Cannot emulate "${name}": the profiles are ${profileNames.join(', ')}`);
  const apply = `() => blobwrightProfiles.applyProfile(${JSON.stringify(name)})`;
  return `${builtScript('toolkit/profiles.js').source}\n(${applyBesidePlaywright})(${apply});`;
}
