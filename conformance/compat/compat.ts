import { browsersOf, type Browser, type Targets } from './browsers.ts';
import { moduleSource } from './module-file.ts';
import { isBefore, table } from './table.ts';

export interface CompatOptions {
  /** The project's browserslist by default. */
  targets?: Targets;
  /** Also corrects the corners of APIs that work, such as rounding, BYOB readers and IDL checks. */
  strict?: boolean;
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
  /** The module that `blobwright polyfills` writes. */
  source: string;
  /** The parts of `blobwright/es5` that are needed, then each feature's own entry, which is strict. */
  modules: string[];
  /** The browsers that there is no data for. They are left out. */
  unknown: string[];
}

const FEATURES = Object.keys(table.names);
const STREAMS = 'es5/streams';
const ES5_PARTS = ['es5/built-ins', 'es5/promise', STREAMS];
const REGISTRY = 'url.registry';
const REGISTRY_USERS = ['anchor.download', 'blob.xhr'];

function checkExcept(except: string[], features: string[]): void {
  const unknown = except.find((id) => !FEATURES.includes(id));
  if (unknown !== undefined)
    throw new TypeError(`Cannot leave out "${unknown}": the features are ${FEATURES.join(', ')}`);
  const users = features.filter((id) => REGISTRY_USERS.includes(id));
  if (except.includes(REGISTRY) && users.length)
    throw new Error(`Cannot leave out ${REGISTRY} alone: it comes with ${users.join(' and ')}`);
}

/** For each id that some of the browsers match, those browsers. */
function matching(
  browsers: Browser[],
  ids: string[],
  matches: (browser: Browser, id: string) => boolean,
): Record<string, string[]> {
  const labelsFor = (id: string): string[] =>
    browsers.filter((browser) => matches(browser, id)).map(({ label }) => label);
  return Object.fromEntries(
    ids.filter((id) => labelsFor(id).length).map((id) => [id, labelsFor(id)]),
  );
}

/**
 * Says which polyfills some browsers need, and why.
 *
 * @example
 * const { features, reasons, unavailable } = compat({ targets: 'defaults, ie 11' });
 */
export function compat(options: CompatOptions = {}): Compat {
  const { targets, strict = false, streams = true, except = [] } = options;
  if (!Array.isArray(except)) throw new TypeError('Cannot use "except": it is not an array of ids');
  const browsers = browsersOf(targets);
  const isWanted = (id: string): boolean => !except.includes(id) && (streams || id !== STREAMS);

  const lacks = ({ data, version }: Browser, id: string): boolean =>
    isBefore(version, data?.neededBefore[id]) ||
    (strict && isBefore(version, data?.strictBefore[id]));

  function isUnavailable(browser: Browser, id: string): boolean {
    if (!streams && id.includes('stream') && lacks(browser, 'ReadableStream')) return true;
    return isBefore(browser.version, browser.data?.unavailableBefore[id]);
  }

  function needs(browser: Browser, id: string): boolean {
    if (id === REGISTRY) return REGISTRY_USERS.some((user) => needs(browser, user));
    return isWanted(id) && lacks(browser, id) && !isUnavailable(browser, id);
  }

  const reasons = matching(browsers, FEATURES, needs);
  const features = Object.keys(reasons);
  checkExcept(except, features);
  const parts = Object.keys(matching(browsers, ES5_PARTS, needs)).map((id) => `blobwright/${id}`);
  const server = browsers.some(({ label }) => label.startsWith('node '));
  return {
    features,
    reasons,
    unavailable: matching(browsers, FEATURES.filter(isWanted), isUnavailable),
    source: moduleSource(parts, features, { strict, server }),
    modules: [...parts, ...features.map((id) => `blobwright/features/${id}`)],
    unknown: browsers.filter(({ data }) => !data).map(({ label }) => label),
  };
}
