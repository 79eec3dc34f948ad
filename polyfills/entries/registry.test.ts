import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lookUp, registryOf } from '../../adapters/object-url/registry.ts';
import { startRegistry } from '../standard/url/registry.ts';
import './registry.ts';
import { objectURL, watchObjectURLs } from '../../adapters/object-url/index.ts';
import { createInternalURL } from '../../adapters/object-url/internal-url.ts';

const blob = new Blob(['abc'], { type: 'text/plain' });

function record() {
  const log = [];
  const stop = watchObjectURLs({
    onCreate: ({ url, size, type }) => log.push(`+${url} ${size} ${type}`),
    onRevoke: ({ url }) => log.push(`-${url}`),
  });
  onTestFinished(stop);
  return { log, stop };
}

test('watchObjectURLs tells once of each URL as it comes and goes, until it is stopped', () => {
  const [first, second] = [record(), record()];
  const bare = URL.createObjectURL(blob);
  const { url, revoke } = objectURL(blob);
  revoke();
  revoke();
  URL.revokeObjectURL(`${bare}#not-revoked`);
  first.stop();
  URL.revokeObjectURL(` ${bare}`);
  const shared = [`+${bare} 3 text/plain`, `+${url} 3 text/plain`, `-${url}`];
  expect([first.log, second.log]).toEqual([shared, [...shared, `-${bare}`]]);
});

test('leaves out the URLs of our own saves', () => {
  const scope = vi.stubGlobal('document', {});
  onTestFinished(() => scope.unstubAllGlobals());
  const { log } = record();
  const [, revoke] = createInternalURL(blob);
  revoke();
  expect(() => createInternalURL('no Blob')).toThrow(TypeError);
  const url = URL.createObjectURL(blob);
  expect(log).toEqual([`+${url} 3 text/plain`]);
});

test("reports a listener's error, and keeps it from the app and the other listeners", () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  onTestFinished(watchObjectURLs({ onCreate: () => JSON.parse('{') }));
  const { log } = record();
  URL.revokeObjectURL(URL.createObjectURL(blob));
  expect(log).toHaveLength(2);
  expect(() => vi.runAllTimers()).toThrow(SyntaxError);
});

test.for(['url-polyfill/url-polyfill.js', 'core-js/actual/url/index.js'])(
  "the look-ups outlast %s, which replaces IE 11's URL",
  (path) => {
    const { window } = new JSDOM('', { runScripts: 'outside-only', url: 'http://localhost/' });
    const original = (window.URL = { createObjectURL: () => 'blob:1', revokeObjectURL() {} });
    Object.assign(original, startRegistry(window));
    const { outputFiles } = buildSync({
      entryPoints: [`node_modules/${path}`],
      bundle: true,
      write: false,
    });
    window.eval(outputFiles[0].text);
    expect(window.URL).not.toBe(original);
    const url = window.URL.createObjectURL(blob);
    expect([window.URL.getBlobFromObjectURL(url), lookUp(registryOf(window), url)]).toEqual([
      blob,
      blob,
    ]);
  },
);
