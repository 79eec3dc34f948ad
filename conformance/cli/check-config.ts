import type { Config } from '../runner/options.ts';

type Check = [wanted: string, holds: (value: unknown) => boolean];
/** A check of a value, or of each key of an object. */
type Rule = Check | { [key: string]: Rule };

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isObject = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

const TEXT: Check = ['a string that is not empty', isText];
const TEXTS: Check = ['an array of strings', isTexts];
const SWITCH: Check = ['true or false', (value) => typeof value === 'boolean'];
const NUMBER: Check = [
  'a whole number',
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
];

const RULES: Record<keyof Config, Rule> = {
  app: { directory: TEXT, url: TEXT, command: TEXT, cwd: TEXT, timeout: NUMBER },
  cases: TEXTS,
  inject: TEXTS,
  engines: TEXTS,
  profiles: TEXTS,
  targets: ['a browserslist query', (value) => isText(value) || isTexts(value)],
  webdriver: { url: TEXT, capabilities: ['an object', isObject] },
  headed: SWITCH,
  grep: ['a string or a RegExp', (value) => isText(value) || value instanceof RegExp],
  wpt: TEXT,
  wptCore: SWITCH,
  seed: NUMBER,
  runs: NUMBER,
  shard: { index: NUMBER, count: NUMBER },
  jobs: NUMBER,
  host: TEXT,
  port: NUMBER,
  expect: TEXT,
  update: SWITCH,
  out: TEXT,
  verbose: SWITCH,
};

/** The Levenshtein distance: how many letters must be added, removed or changed. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    row = next;
  }
  return row.at(-1)!;
}

function nearest(key: string, keys: string[]): string {
  // A shortened key, such as `dir`, is many letters from the one that it means.
  const cost = (other: string): number => (other.startsWith(key) ? 0 : distance(key, other));
  return keys.reduce((best, other) => (cost(other) < cost(best) ? other : best));
}

function check(value: unknown, rule: Rule, path: string[]): void {
  const [wanted, holds] = Array.isArray(rule) ? rule : ['an object', isObject];
  const name = (...keys: string[]): string => `"${[...path, ...keys].join('.')}"`;
  if (!holds(value))
    throw new Error(`${path.length ? name() : 'its default export'} must be ${wanted}`);
  if (Array.isArray(rule)) return;
  for (const [key, field] of Object.entries(value as object)) {
    if (!Object.hasOwn(rule, key))
      throw new Error(
        `${name(key)} is not an option; did you mean ${name(nearest(key, Object.keys(rule)))}?`,
      );
    if (field !== undefined) check(field, rule[key]!, [...path, key]);
  }
}

/** Throws for the first key that is unknown, or whose value has the wrong type. */
export function checkConfig(config: unknown): asserts config is Config {
  check(config, RULES, []);
}
