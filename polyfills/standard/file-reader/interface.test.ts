import { JSDOM } from 'jsdom';
import { afterEach, expect, test, vi } from 'vitest';
import { install } from '../../index.ts';

function newWindow() {
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  install({ scope: window });
  return window;
}

const once = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

afterEach(() => vi.useRealTimers());

test("reads under fake timers, and leaves none, where the engine's reader needs none", async () => {
  const { Blob, FileReader } = newWindow();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const reader = new FileReader();
  reader.readAsText(new Blob(['a']));
  await once(reader, 'load');
  expect([reader.result, vi.getTimerCount()]).toEqual(['a', 0]);
});

test('fires every event when a test runs all its fake timers at once', () => {
  const { Blob, FileReader } = newWindow();
  vi.useFakeTimers();
  const reader = new FileReader();
  const log = [];
  for (const type of ['loadstart', 'progress', 'load', 'loadend']) {
    reader.addEventListener(type, () => log.push(type));
  }
  reader.readAsText(new Blob(['a']));
  vi.runAllTimers();
  expect(log).toEqual(['loadstart', 'progress', 'load', 'loadend']);
});

test('lets promises settle between events', async () => {
  const { Blob, FileReader } = newWindow();
  const reader = new FileReader();
  reader.readAsText(new Blob(['a']));
  const results = [];
  for (const type of ['loadstart', 'progress', 'load', 'loadend']) {
    await once(reader, type);
    results.push(reader.result);
  }
  expect(results).toEqual([null, null, 'a', 'a']);
});

test.each([0, 2, 2 ** 40])('reads all of a File whose size is redefined as %i', async (value) => {
  const { File, FileReader } = newWindow();
  const file = Object.defineProperty(new File(['abc'], 'a'), 'size', { value });
  const reader = new FileReader();
  reader.readAsDataURL(file);
  const { total } = await once(reader, 'loadend');
  expect([reader.result, total]).toEqual(['data:application/octet-stream;base64,YWJj', 3]);
  expect(await new Response(file.stream()).text()).toBe('abc');
});

test('calls a handler once on an EventTarget that calls handlers itself (emulated workerd)', async () => {
  class EagerTarget extends EventTarget {
    dispatchEvent(event) {
      this['on' + event.type]?.(event);
      return super.dispatchEvent(event);
    }
  }
  const scope = { ArrayBuffer, Uint8Array, Blob, Event, EventTarget: EagerTarget };
  install({ scope, only: ['file-reader.interface'] });
  const reader = new scope.FileReader();
  const onload = (reader.onload = vi.fn());
  reader.readAsText(new Blob(['a']));
  await once(reader, 'loadend');
  expect(onload).toHaveBeenCalledOnce();
});
