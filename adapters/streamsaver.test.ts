import { createRequire } from 'node:module';
import { WritableStream as Ponyfill } from 'web-streams-polyfill';
import { afterEach, expect, test, vi } from 'vitest';
import streamSaver, * as named from './streamsaver.ts';

afterEach(() => vi.unstubAllGlobals());

async function written(options) {
  let file;
  const stream = streamSaver.createWriteStream('a', {
    ...options,
    fallback: (blob) => (file = blob),
  });
  const writer = stream.getWriter();
  await Promise.all([writer.write(Buffer.from('abc')), writer.close()]);
  return { stream, text: await file.text() };
}

test("has StreamSaver's members, as named exports too", () => {
  vi.stubGlobal('window', { HTMLElement() {}, isSecureContext: true, WritableStream });
  const original = createRequire(import.meta.url)('streamsaver');
  const members = Object.getOwnPropertyNames(original).sort();
  expect(Object.keys(streamSaver).sort()).toEqual(members);
  expect(named).toMatchObject(streamSaver);
  expect(streamSaver.version).toEqual(original.version);
});

test.each([0, 1, 99, NaN, null, 'unknown'])('a `size` of %o is only a hint', async (size) =>
  expect((await written({ size })).text).toBe('abc'),
);

test('the strategy is taken from the options, or from their place', () => {
  const strategy = { highWaterMark: 7, fallback() {} };
  const sizes = [{ writableStrategy: strategy, fallback() {} }, strategy].map(
    (options) => streamSaver.createWriteStream('a', options).getWriter().desiredSize,
  );
  expect(sizes).toEqual([7, 7]);
});

test("the app's ponyfill is used only where the engine has no WritableStream", async () => {
  streamSaver.WritableStream = Ponyfill;
  expect((await written()).stream).toBeInstanceOf(WritableStream);
  vi.stubGlobal('WritableStream', undefined);
  expect(await written()).toEqual({ stream: expect.any(Ponyfill), text: 'abc' });
});
