import { profileNames, type ProfileName } from './index.ts';
import { lendOriginals } from './lend.ts';
import { harness } from './natives.ts';
import { profiles } from './profiles.ts';

/** Makes this page or worker of Chromium behave like an old browser. Call it before any other script. */
export function applyProfile(name: string): void {
  if (profileNames.indexOf(name) < 0) {
    throw new RangeError(`Cannot emulate "${name}": the profiles are ${profileNames.join(', ')}`);
  }
  for (const trait of profiles[name as ProfileName]) trait();
  // Cases are skipped by what the emulated browser lacks.
  harness?.surveyEngine();
}

/** The same for a page that Playwright drives through `blobwright/playwright`. */
export function applyBesideTests(name: string): void {
  // The first document of a frame or pop-up hands its window on, and Chromium crashes on a changed one.
  if (location.href === 'about:blank' && (opener || parent !== self)) return;
  applyProfile(name);
  lendOriginals();
}
