import { createRequire } from 'node:module';
import type { BrowserName, CompatData, CompatStatement } from '@mdn/browser-compat-data';
import { isAtLeast } from '../../conformance/engines/system/version.ts';
import type { Release } from './sources.ts';

const data: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** A browser's versions, oldest first. */
export function versionsOf(browser: string): string[] {
  const versions = Object.keys(data.browsers[browser as BrowserName].releases);
  return versions.sort((a, b) => (isAtLeast(a, b) ? 1 : -1));
}

/** A release's engine, that engine's version, and its date. A planned one may have no date. */
export function describe([browser, version]: Release): {
  engine?: string;
  build: string;
  time: number;
} {
  const release = data.browsers[browser as BrowserName].releases[version];
  if (!release)
    throw new Error(`Cannot find ${browser} ${version}: update @mdn/browser-compat-data`);
  const { engine, engine_version: build = '0', release_date: date } = release;
  return { engine, build, time: date ? Date.parse(date) : Infinity };
}

/** Whether a release has all of an API under its standard name, with no flag. */
export function supports([browser, version]: Release, path: string): boolean {
  const entry = path.split('.').reduce((node, key) => node?.[key], Object(data));
  const statements = (entry?.__compat as CompatStatement)?.support[browser as BrowserName] ?? [];
  // "≤37" says nothing of the versions before 37.
  const hasReached = (from?: string | false): boolean =>
    !!from && from !== 'preview' && isAtLeast(version, from.replace('≤', ''));
  return [statements]
    .flat()
    .filter(
      (one) => !(one.flags || one.prefix || one.alternative_name || one.partial_implementation),
    )
    .some((one) => hasReached(one.version_added) && !hasReached(one.version_removed));
}
