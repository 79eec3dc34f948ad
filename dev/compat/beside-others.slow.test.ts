import { test } from 'vitest';
import { builtScript } from '../../conformance/plan/scripts.ts';
import { OTHER_POLYFILLS } from './other-polyfills.ts';
import { isQuick, openPlace } from './place-runner.ts';

/** The old engines and profiles, each with the polyfills that replace something there. */
const PAIRS = {
  ie11: Object.keys(OTHER_POLYFILLS),
  ie10: ['core-js'],
  firefox12: ['core-js'],
  ios12: ['web-streams-polyfill'],
  phantom21: ['core-js', 'whatwg-fetch', 'formdata-polyfill', 'url-polyfill'],
  qtwebkit: ['core-js', 'whatwg-fetch', 'web-streams-polyfill'],
  chromium70: ['core-js', 'web-streams-polyfill', 'zone.js'],
  firefox68: ['web-streams-polyfill', 'zone.js'],
  webkit: ['web-streams-polyfill'],
};

const us = builtScript('blobwright.es5.js');

// core-js emulates a typed array with a getter for each item, so it cannot hold a megabyte.
const FILLS_A_CHUNK =
  /every-byte|characters-whole|lends-a-byob|readBytes|readLines|legacy|long-string|be-cancelled|xhr\/receives/;
const isChosen = (id) => isQuick(id) && !FILLS_A_CHUNK.test(id) && !/^(retired|idl)/.test(id);

test.concurrent.for(Object.entries(PAIRS))(
  'on %s, what works beside another polyfill still works with ours, in either order',
  { timeout: 300_000 },
  async ([name, others], { expect, onTestFinished }) => {
    const place = await openPlace(name);
    onTestFinished(place.close);
    for (const other of others) {
      const theirs = OTHER_POLYFILLS[other];
      const runs = [
        await place.run([...theirs, us], isChosen),
        await place.run([us, ...theirs], isChosen),
      ];
      const failures = runs.flat().filter(({ status }) => status === 'fail');
      const withoutUs = await place.run(theirs, (id) => failures.some((one) => one.id === id));
      const worked = withoutUs.filter(({ status }) => status === 'pass').map(({ id }) => id);
      expect
        .soft(
          failures.filter(({ id }) => worked.includes(id)),
          other,
        )
        .toEqual([]);
      // A script that throws fails every case, with us or without.
      for (const results of runs)
        expect
          .soft(results.filter(({ status }) => status === 'pass').length, other)
          .toBeGreaterThan(100);
    }
  },
);
