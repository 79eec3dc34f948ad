import { afterEach, expect, test, vi } from 'vitest';
import { projects } from './projects.ts';

const namesOf = (options) => projects(options).map(({ name }) => name);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("with nothing it takes the project's browserslist, else today's three", () => {
  expect(namesOf()).toEqual(['chromium', 'firefox', 'webkit']);
  vi.stubEnv('BROWSERSLIST', 'ie 11, firefox 115');
  expect(namesOf()).toEqual(['firefox115', 'ie11 (emulated)']);
  expect(namesOf({ engines: ['webkit'] })).toEqual(['webkit']);
});

test('it adds the stand-ins of the targets, once each, and says which browsers have none', () => {
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  const options = { targets: 'ie 10-11, ie 6-7, firefox 78', profiles: ['ie11'] };
  expect(namesOf(options)).toEqual(['ie11 (emulated)', 'ie10 (emulated)']);
  expect(said).toHaveBeenCalledWith(expect.stringContaining('for firefox 78, ie 6-7'));
});

test.each([
  [{ engines: ['phantom21'] }, '"phantom21": `engines` takes a list of chromium,'],
  [{ profiles: 'ie11' }, '`profiles` takes a list'],
  [{ targets: 'firefox 78' }, 'stands in for firefox 78 under Playwright'],
])('%j is refused', (options, message) => {
  expect(() => projects(options)).toThrow(message);
});
