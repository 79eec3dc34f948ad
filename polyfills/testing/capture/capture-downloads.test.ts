import { Window } from 'happy-dom';
import { JSDOM, VirtualConsole } from 'jsdom';
import { describe, expect, test, vi } from 'vitest';
import { captureDownloads } from './capture-downloads.ts';

const url = 'http://localhost/app';
const summary = async (file) => [file.name, file.type, await file.text()];

describe.each(['jsdom', 'happy-dom'])('in %s', (dom) => {
  function open() {
    const errors = [];
    const virtualConsole = new VirtualConsole().on('jsdomError', (error) => errors.push(error));
    const window =
      dom === 'jsdom' ? new JSDOM('', { url, virtualConsole }).window : new Window({ url });
    return { window, errors };
  }

  test.for([
    (window, url) => window.open(url, '_blank').focus(),
    (window, url) => (window.location = url),
    (window, url) => (window.location.href = url),
    (window, url) => (window.document.location.href = url),
    (window, url) => window.location.assign(url),
    (window, url) => window.location.replace(url),
  ])('sees %s, and the page stays', async (go) => {
    const { window, errors } = open();
    using downloads = captureDownloads({ scope: window });
    go(window, window.URL.createObjectURL(new window.File(['é'], 'a.csv', { type: 'text/csv' })));
    go(window, 'data:application/json,"a?b"');
    expect(await Promise.all(downloads.files.map(summary))).toEqual([
      ['a.csv', 'text/csv', 'é'],
      ['download.json', 'application/json', '"a?b"'],
    ]);
    expect([String(window.location), errors]).toEqual([url, []]);
  });

  test("leaves other navigation and a test's mock alone, and restores the window", async () => {
    const { window } = open();
    const { location } = window;
    window.open = vi.fn(() => 'mocked');
    const downloads = captureDownloads({ scope: window });
    window.location.href = `${url}#next`;
    expect(window.open('blob:http://localhost/gone')).toBe('mocked');
    downloads.stop();
    await expect(downloads.next()).rejects.toThrow(/window.open to "blob:.*already revoked/);
    expect([window.location === location, location.hash]).toEqual([true, '#next']);
    expect('showSaveFilePicker' in window).toBe(false);
  });

  test('gives no file for a link whose response is shorter than its Content-Length', async () => {
    const { window } = open();
    window.fetch = async () => new Response('abc', { headers: { 'Content-Length': '6' } });
    using downloads = captureDownloads({ scope: window });
    Object.assign(window.document.createElement('a'), { href: '/a', download: 'a.txt' }).click();
    downloads.stop();
    await expect(downloads.next()).rejects.toThrow(/ended after 3 of 6 bytes/);
  });

  test('sees the file of showSaveFilePicker when it is closed, and not if it is aborted', async () => {
    const { window } = open();
    using downloads = captureDownloads({ scope: window });
    const handle = await window.showSaveFilePicker({ types: [{ accept: { 'a/b': ['.ab'] } }] });
    const aborted = await handle.createWritable();
    await aborted.write('lost');
    await aborted.abort();
    await expect(downloads.next({ timeout: 0 })).rejects.toThrow(/once its writable is closed/);

    const writable = await handle.createWritable();
    await writable.write(new window.Blob(['??cdef']));
    await writable.write({ type: 'write', position: 0, data: Uint8Array.of(97, 98) });
    await writable.truncate(4);
    await writable.close();
    expect(await summary(await downloads.next())).toEqual(['download.ab', 'a/b', 'abcd']);
  });
});
