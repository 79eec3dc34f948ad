import { expect, onTestFinished, test } from 'vitest';
import { builtScript } from '../../conformance/plan/scripts.ts';
import { OTHER_POLYFILLS } from './other-polyfills.ts';
import { openPlace } from './place-runner.ts';
import { writtenModule } from './written-module.ts';

const SCRIPTS = {
  ...OTHER_POLYFILLS,
  auto: [builtScript('blobwright.js')],
  es5: [builtScript('blobwright.es5.js')],
  module: [writtenModule({ targets: 'defaults, ie 11' })],
};

const CORE_JS = [
  ['core-js, es5', 'field/converts-base64'],
  ['es5, core-js', 'field/converts-base64'],
];
const USABLE_RESULTS = (scripts) => [
  [scripts, 'field/reads-a-utf-16-export'],
  [scripts, 'field/reads-a-mislabelled-file'],
];

/** By engine or profile: the scripts of a page, and a case that must pass there. */
const ROWS = {
  chromium: ['auto', 'es5', 'module'].flatMap(USABLE_RESULTS),
  chromium78: USABLE_RESULTS('es5'),
  chromium70: [['auto', 'stream.upload/sends-the-bytes']],
  firefox68: [['auto', 'stream.upload/sends-the-bytes']],
  webkit: [['auto', 'stream.async-iterator/gives-the-chunks']],
  wpe: [['es5', 'file-reader.interface/reads-a-data-url']],
  firefox78: ['es5', 'zone.js, es5', 'es5, zone.js'].map((scripts) => [
    scripts,
    'blob.stream/pipes-where-there-is-a-writable-stream',
  ]),
  phantom21: [
    ['whatwg-fetch, es5', 'stream.upload/sends-the-bytes'],
    ['es5, whatwg-fetch', 'stream.upload/sends-the-bytes'],
  ],
  ie10: [...CORE_JS, ['core-js, es5', 'field/saves-typed-arrays']],
  firefox12: [
    ...CORE_JS,
    ['es5, core-js', 'url.object-urls/gives-xhr-a-range'],
    ['core-js, es5', 'blob.stream/gives-copies-as-uint8arrays'],
  ],
  firefox4: [['es5', 'field/sends-bytes-or-throws']],
  'no-file-api': ['auto', 'es5'].map((scripts) => [scripts, 'field/sends-bytes-or-throws']),
};

test.each(Object.entries(ROWS))('what apps have met on %s', async (name, rows) => {
  const place = await openPlace(name, ['dev/compat/field-cases.js']);
  onTestFinished(place.close);
  for (const [names, id] of rows) {
    const scripts = names.split(', ').flatMap((one) => SCRIPTS[one]);
    expect
      .soft(await place.run(scripts, (one) => one === id), names)
      .toEqual([{ id, status: 'pass' }]);
  }
});
