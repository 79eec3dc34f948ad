import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { afterEach, expect, test, vi } from 'vitest';
import { isSimulatedDOM } from '../../platform/simulated-dom.ts';
import { save, saveAs } from '../index.ts';

afterEach(() => vi.unstubAllGlobals());

const WINDOWS = { jsdom: () => new JSDOM().window, 'happy-dom': () => new Window() };

test.for(Object.keys(WINDOWS))(
  'in %s a save clicks a link, and waits for nothing',
  async (name) => {
    const window = WINDOWS[name]();
    for (const key of ['document', 'MouseEvent']) vi.stubGlobal(key, window[key]);
    vi.stubGlobal('navigator', { userAgent: 'Chrome/156' });
    vi.stubGlobal('setTimeout', () => 0);
    const names = [];
    vi.spyOn(window.HTMLAnchorElement.prototype, 'dispatchEvent').mockImplementation(function () {
      names.push(this.download);
    });
    saveAs(new Blob([]), 'a:b');
    const saving = save('a', 'a:b');
    expect(names).toEqual(['a:b', 'a_b']);
    expect(await saving).toEqual({ name: 'a_b', status: 'started', via: 'anchor' });
  },
);

test('a document that is merely written in script is not a simulated DOM, and has no route', async () => {
  const document = { createComment() {}, createElement: () => ({ download: '' }), defaultView: {} };
  vi.stubGlobal('document', document);
  expect(isSimulatedDOM()).toBe(false);
  await expect(save('a', 'a.txt')).rejects.toMatchObject({ name: 'NotSupportedError' });
});
