import { browsersOf, type Browser, type Targets } from './browsers.ts';
import { isBefore, table } from './table.ts';

export interface CompatOptions {
  /** The project's browserslist by default. */
  targets?: Targets;
  /** `false` leaves out the streams polyfill, for an app that uses no streams. */
  streams?: boolean;
  /** The ids of features to leave as the browsers have them. */
  except?: string[];
}

export interface Compat {
  /** The ids of the features that the browsers need, in the order of installation. */
  features: string[];
  /** For each of those, the browsers that need it. */
  reasons: Record<string, string[]>;
  /** For each feature that cannot be polyfilled everywhere, the browsers where it cannot. */
  unavailable: Record<string, string[]>;
  /** What to import, in order: the parts of `blobwright/es5` that are needed, then the features. */
  modules: string[];
  /** The browsers that there is no data for. They count as needing everything. */
  unknown: string[];
}

const STREAMS = 'es5/streams';
const STREAM_FEATURES = ['blob.stream', 'blob.text-stream'];

const isFeature = (id: string): boolean => !id.startsWith('es5/');
const allIds = Object.keys(table.imports);

function lacks({ data, version }: Browser, id: string): boolean {
  return !data || isBefore(version, data.neededBefore[id]);
}

function checkExcept(except: string[], included: string[]): void {
  const features = allIds.filter(isFeature);
  for (const id of except) {
    if (!features.includes(id)) {
      throw new TypeError(`Cannot leave out "${id}": the features are ${features.join(', ')}`);
    }
    const dependents = included.filter((other) => table.imports[other]!.includes(id));
    if (dependents.length) {
      throw new Error(`Cannot leave out ${id} alone: it comes with ${dependents.join(' and ')}`);
    }
  }
}

function moduleOf(id: string, included: string[]): string {
  // The feature's own entry would bring `url.object-urls` along.
  if (id === 'url.registry' && !included.includes('url.object-urls')) return 'blobwright/registry';
  return `blobwright/${isFeature(id) ? 'features/' : ''}${id}`;
}

/**
 * Says which polyfills some browsers need, and why.
 *
 * @example
 * const { features, reasons, unavailable } = compat({ targets: 'defaults, ie 11' });
 */
export function compat({ targets, streams = true, except = [] }: CompatOptions = {}): Compat {
  if (!Array.isArray(except)) throw new TypeError('Cannot use "except": it is not an array of ids');
  const browsers = browsersOf(targets);

  function isUnavailable(browser: Browser, id: string): boolean {
    const hasNoStreams = !streams && browser.data && lacks(browser, 'ReadableStream');
    if (hasNoStreams && STREAM_FEATURES.includes(id)) return true;
    return isBefore(browser.version, browser.data?.unavailableBefore[id]);
  }

  /** For each id that some browsers match, those browsers. */
  function matching(
    ids: string[],
    matches: (browser: Browser, id: string) => boolean,
  ): Record<string, string[]> {
    const labelsFor = (id: string): string[] =>
      browsers.filter((browser) => matches(browser, id)).map(({ label }) => label);
    return Object.fromEntries(
      ids.filter((id) => labelsFor(id).length).map((id) => [id, labelsFor(id)]),
    );
  }

  const needs = (browser: Browser, id: string): boolean =>
    lacks(browser, id) && !isUnavailable(browser, id);
  const wanted = allIds.filter((id) => !except.includes(id) && (streams || id !== STREAMS));
  const included = Object.keys(matching(wanted, needs));
  checkExcept(except, included);

  const features = included.filter(isFeature);
  return {
    features,
    reasons: matching(features, needs),
    unavailable: matching(wanted.filter(isFeature), isUnavailable),
    modules: included.map((id) => moduleOf(id, included)),
    unknown: browsers.filter(({ data }) => !data).map(({ label }) => label),
  };
}
