import type Browserslist from 'browserslist';
import { loadTool } from '../engines/tools/get.ts';
import { tools } from '../engines/tools/index.ts';
import { table, type BrowserData } from './table.ts';

/** A browserslist query, a list of them, or the oldest version of each browser: `{ ie: 11 }`. */
export type Targets = string | string[] | Record<string, string | number>;

export interface Browser {
  /** As browserslist gives it, such as `ios_saf 12.2-12.5`. */
  label: string;
  version: string;
  /** Undefined for a browser that we know nothing of. */
  data?: BrowserData;
}

function queriesOf(targets: Targets): string[] {
  const isMap = typeof targets === 'object' && !!targets && !Array.isArray(targets);
  const queries = isMap
    ? Object.entries(targets).map(([name, version]) => `${name} >= ${version}`)
    : [targets].flat();
  if (queries.every((query) => typeof query === 'string')) return queries;
  throw new TypeError('Cannot use the targets: give a browserslist query, such as "ie 11"');
}

function browserOf(label: string): Browser {
  const [name, versions] = label.split(' ') as [string, string];
  // Of a range, the oldest needs the most. Safari's Technology Preview is newer than any number.
  const version = versions === 'TP' ? '9999' : versions.split('-')[0]!;
  // The zeros make "30" reach "30.0".
  return { label, version: `${version}.0.0`, data: table.browsers[name] };
}

/** The browsers that `targets` names, or else the project's browserslist. */
export function browsersOf(targets?: Targets): Browser[] {
  const queries = targets === undefined ? undefined : queriesOf(targets);
  const subject = queries ? `the targets "${queries.join(', ')}"` : "the project's browserslist";
  const browserslist = loadTool<typeof Browserslist>(tools.browserslist);
  let labels: string[];
  try {
    // Otherwise `and_chr >= 70` would be the newest version alone.
    labels = browserslist(queries, { mobileToDesktop: true });
  } catch (cause) {
    throw new Error(`Cannot use ${subject}: ${(cause as Error).message}`, { cause });
  }
  if (!labels.length) throw new Error(`Cannot use ${subject}: no browser matches`);
  return labels.map(browserOf);
}

/** Whether the project names no browsers, so that browserslist takes its `defaults`. */
export function hasNoBrowserslist(): boolean {
  return !loadTool<typeof Browserslist>(tools.browserslist).loadConfig({ path: process.cwd() });
}
