// Holds each profile against MDN's browser-compat-data: what its browser had is there, and no more.
import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import { words } from '../../conformance/profiles/edit.ts';
import { profileNames } from '../../conformance/profiles/index.ts';
import { CONSTRUCTORS, MEMBERS } from '../../conformance/profiles/traits/web-platform.ts';
import { isPresent } from '../compat/published.ts';
import { open } from './profile-pages.mjs';

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');
const interfaces = { ...javascript.builtins, ...api };

const BROWSERS = {
  ie9: ['ie', '9'],
  ie10: ['ie', '10'],
  ie11: ['ie', '11'],
  'edge-legacy': ['edge', '18'],
  firefox4: ['firefox', '4'],
  firefox12: ['firefox', '12'],
  safari6: ['safari', '6'],
  android4: ['webview_android', '4'],
  safari10: ['safari', '10'],
  ios12: ['safari_ios', '12.2'],
};

/** Every member of these is compared, and so is all else that the profiles' tables name. */
const WHOLE =
  words(`Blob File FileList FileReader URL FormData ProgressEvent TextDecoder TextEncoder
  AbortController AbortSignal ReadableStream ArrayBuffer TypedArray Array Object String Number Math
  Promise Symbol Map Set WeakMap`);
const SINGLE = 'HTMLAnchorElement#download HTMLElement#click atob btoa';

/** What a profile has (+) or lacks (-) against the data, on purpose. */
const DEPARTURES = [
  // These constants cannot be deleted.
  {
    on: 'ie9 ie10 ie11 firefox4 firefox12 safari6 android4',
    paths: '+Number.EPSILON +Number.MAX_SAFE_INTEGER +Number.MIN_SAFE_INTEGER',
  },
  // IE 9 has all of ES5 but strict mode.
  { on: 'ie9', paths: '+String#trim' },
  // The data dates the URL constructor. By caniuse, object URLs came with Firefox 4.
  { on: 'firefox4 firefox12', paths: '+URL +URL.createObjectURL +URL.revokeObjectURL' },
  // Its `slice` takes a length, and only its buttons and inputs have `click`.
  { on: 'firefox4', paths: '+Blob#slice -HTMLElement#click' },
  // It has the functions on `webkitURL`. A picked file with no name would be of no use.
  { on: 'safari6', paths: '-URL.createObjectURL -URL.revokeObjectURL +File#name' },
  // The data has `response` but not this, though neither works without the other.
  { on: 'android4', paths: '+XMLHttpRequest#responseType' },
];

/** The data's name for a path of the profiles: `fetch`, `URL.parse`, `Blob#text` or `new Blob`. */
function nameInData(path) {
  const [, isNew, owner, mark, key] = /^(new )?(\w+)([#.])?(.*)/.exec(path);
  const root = owner in api ? 'api' : 'javascript.builtins';
  const members = interfaces[owner];
  if (!isNew && !key)
    return members ? `${root}.${owner}` : api.Window[owner] && `api.Window.${owner}`;
  const member = isNew ? owner : mark === '.' && members?.[`${key}_static`] ? `${key}_static` : key;
  return members?.[member]?.__compat && `${root}.${owner}.${member}`;
}

/** Runs in the page. */
function present(paths) {
  const scope = { __proto__: null, TypedArray: self.Int8Array && Object.getPrototypeOf(Int8Array) };
  const ARGUMENTS = { Blob: [], File: [[], 'a'], ReadableStream: [] };
  return paths.filter((path) => {
    const [, isNew, name, mark, key] = /^(new )?(\w+)([#.])?(.*)/.exec(path);
    const owner = scope[name] ?? self[name];
    if (isNew) return typeof attempt(() => new owner(...(ARGUMENTS[name] ?? ['a']))) === 'object';
    if (!owner || !key) return !!owner;
    return mark === '#' ? key in (owner.prototype ?? {}) : {}.hasOwnProperty.call(owner, key);
  });
}

async function presentUnder(profile, paths) {
  const { page, run } = await open(profile);
  return run(`() => (${present})(${JSON.stringify(paths)})`).finally(() => page.close());
}

let paths;

beforeAll(async () => {
  const namedIn = (table) => table.flatMap(([names]) => words(names));
  const membersOf = (name) =>
    Object.keys(interfaces[name]).flatMap((key) =>
      ['#', '.'].map((mark) => name + mark + key.replace(/_static$/, '')),
    );
  const all = [
    ...WHOLE.flatMap((name) => [name, ...membersOf(name)]),
    ...words(SINGLE),
    ...namedIn(MEMBERS),
    ...namedIn(CONSTRUCTORS).map((name) => `new ${name}`),
  ];
  // Every object or function has these, whatever the browser.
  const telling = all.filter((path) => !/#to(Locale)?String$|\.(name|length)$/.test(path));
  // The data also has entries that are no members, such as `worker_support`.
  paths = await presentUnder(undefined, [...new Set(telling)].filter(nameInData));
  expect(paths.length).toBeGreaterThan(400);
});

test.each(profileNames.filter((name) => name !== 'no-file-api'))('%s', async (profile) => {
  const found = await presentUnder(profile, paths);
  const differences = paths.flatMap((path) => {
    const [expected, actual] = [
      isPresent(BROWSERS[profile], nameInData(path)),
      found.includes(path),
    ];
    return expected === !actual ? `${actual ? '+' : '-'}${path}` : [];
  });
  const intended = DEPARTURES.filter(({ on }) => words(on).includes(profile));
  expect(differences.sort()).toEqual(intended.flatMap(({ paths }) => words(paths)).sort());
});
