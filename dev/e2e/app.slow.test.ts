import { expect, test } from 'vitest';
import { failure, runInStrictApp } from './app-checks.ts';

test.for([
  { engine: 'firefox', downloads: true, rejects: true },
  { engine: 'webkit', downloads: true, rejects: true },
  { engine: 'firefox68', downloads: true, isOld: true },
  { engine: 'chromium70', downloads: true, rejects: true, isOld: true },
  { engine: 'phantom19', isOld: true },
  { engine: 'jsdom', rejects: true },
  { engine: 'happy-dom', rejects: true },
])('runs cases in a strict app on $engine', async ({ engine, downloads, rejects, isOld }) => {
  const grep = `api|picks|downloads|throws|too-new${rejects ? '|rejects' : ''}`;
  const run = await runInStrictApp('--engine', engine, '--grep', grep);
  expect(run.resultsOn(engine, 'native')).toMatchObject({
    'app/calls-its-api': { status: 'pass' },
    'app/picks': { status: 'pass' },
    'app/downloads-from-its-server': { status: downloads ? 'pass' : 'skip' },
    'app/throws': {
      ...failure(/^The app threw at \/app\.js:11\b.*TypeError/),
      console: expect.arrayContaining(['warn: about to throw { id: 7 }']),
    },
    'app/is-too-new': isOld ? failure(/at \/too-new\.js:2\b.*SyntaxError/) : { status: 'pass' },
    ...(rejects && { 'app/rejects': failure(/rejection at \/app\.js:12:.*no room/) }),
  });
});
