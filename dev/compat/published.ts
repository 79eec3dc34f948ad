import { createRequire } from 'node:module';
import type {
  BrowserName,
  CompatData,
  CompatStatement,
  SimpleSupportStatement,
} from '@mdn/browser-compat-data';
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

/** What the data says of an API under its standard name, with no flag. */
function statementsOn(browser: string, path: string): SimpleSupportStatement[] {
  const entry = path.split('.').reduce((node, key) => node?.[key], Object(data));
  const statements = (entry?.__compat as CompatStatement)?.support[browser as BrowserName] ?? [];
  return [statements].flat().filter((one) => !(one.flags || one.prefix || one.alternative_name));
}

function covers(statement: SimpleSupportStatement, version: string): boolean {
  const hasReached = (from?: string | false): boolean =>
    !!from && from !== 'preview' && isAtLeast(version, from.replace('≤', ''));
  return hasReached(statement.version_added) && !hasReached(statement.version_removed);
}

/** Whether a release is known to have all of an API. */
export function supports([browser, version]: Release, path: string): boolean {
  return statementsOn(browser, path).some(
    (one) => !one.partial_implementation && covers(one, version),
  );
}

/** Whether a release has an API, even in part; undefined if the data cannot tell. */
export function isPresent([browser, version]: Release, path: string): boolean | undefined {
  const statements = statementsOn(browser, path);
  if (statements.some((one) => covers(one, version))) return true;
  // "≤37" says nothing of the versions before 37, and the data on Android's WebView begins with 4.4.
  const isOpen = (from: string): boolean =>
    /^(≤|4\.4$)/.test(from) && !isAtLeast(version, from.replace('≤', ''));
  return statements.some((one) => isOpen(String(one.version_added))) ? undefined : false;
}
