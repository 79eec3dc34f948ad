import { test } from 'vitest';
import { standInsFor } from '../../conformance/compat/stand-ins.ts';
import { apiByName } from '../../conformance/report/apis.ts';
import { featureOf } from '../../conformance/report/places.ts';
import { STRICT } from '../../conformance/plan/variants.ts';
import { builtScript } from '../../conformance/plan/scripts.ts';
import { isQuick, openPlace } from './place-runner.ts';
import { writtenModule } from './written-module.ts';

const QUERIES = [
  'defaults',
  '>0.2%, not dead',
  'baseline widely available',
  'ie 11',
  'firefox 68',
  'chrome 70',
  'safari 16',
];

/** The cases about a corner of an API that works, which only the strict module has to pass. */
const CORNERS = [
  /^idl\./,
  // `new Blob(undefined, {})`, and a slash in a File's name.
  /^blob\.constructor\/(needs-no-arguments|takes-a-buffer-that-is-detached)/,
  /^file\.constructor\/gives-a-named-blob/,
  // The order of events, what a reader shows between them, and the data URL of an empty Blob.
  /^file-reader\.interface\/(fires|aborts|drops|calls-the-last|goes-through|reads-again|reads-a-data)/,
  // Ranges, queries and odd spellings.
  /^url\.object-urls\/(.*range|ignores-only|loads-what-parses|revokes-no-longer)/,
  /^blob\.slice\/(rounds|takes-offsets-past|converts-any|takes-printable)/,
  /^blob\.stream\/lends-a-byob/,
  /^blob\.text\/(is-always-utf-8|replaces-what-is-malformed)/,
  /^file-reader\.encoding\/.*(charset|trims|malformed)/,
];

/** What `es5` mends with a part that these targets do not get. */
const LEFT_OUT = {
  // It stands in for versions from 118 on, which need no `blob.xhr`.
  firefox115: /^url\.object-urls\/(.*range|loads-what-parses)/,
  // The registry's wrappers happen to have the right signatures.
  chromium70: /^idl\.url\//,
};

const isChosen = (id) => isQuick(id) && apiByName(featureOf(id)) === 'standard';

/** By engine or profile, the queries that it stands in for. */
const places = {};
for (const targets of QUERIES) {
  for (const name of new Set(Object.values(standInsFor(targets)).flat()))
    (places[name] ??= []).push(targets);
}

test.concurrent.for(Object.entries(places))(
  'on %s the strict module passes what all the polyfills do, and the default one all but corners',
  { timeout: 300_000 },
  async ([name, queries], { expect, onTestFinished }) => {
    const place = await openPlace(name);
    onTestFinished(place.close);
    const passing = (await place.run([builtScript('blobwright.es5.js'), STRICT], isChosen))
      .filter(({ id, status }) => status === 'pass' && !LEFT_OUT[name]?.test(id))
      .map(({ id }) => id);
    expect(passing.length).toBeGreaterThan(150);

    for (const strict of [false, true]) {
      const isAsked = (id) =>
        passing.includes(id) && (strict || !CORNERS.some((one) => one.test(id)));
      // Several queries give the same module.
      const modules = queries.map((targets) => writtenModule({ targets, strict }));
      for (const script of new Map(modules.map((one) => [one.source, one])).values()) {
        const results = await place.run([script], isAsked);
        expect
          .soft(
            results.filter(({ status }) => status !== 'pass'),
            script.name,
          )
          .toEqual([]);
      }
    }
  },
);
