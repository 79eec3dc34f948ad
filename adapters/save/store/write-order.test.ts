// The handles are emulated here. dev/e2e/save-handles.slow.test.ts has real ones.
import { afterEach, expect, test, vi } from 'vitest';
import { createWriteStream, save, saveBlob } from '../index.ts';

afterEach(() => vi.unstubAllGlobals());

/** A new handle for `file`, whose `text` is replaced when a writable closes. */
const handleOf = (file) => ({
  name: 'a.txt',
  file,
  isSameEntry: async (other) => other.file === file,
  async createWritable() {
    const parts = [];
    return {
      write: async (part) => parts.push(part),
      close: async () => (file.text = await new Blob(parts).text()),
      abort: async () => {},
    };
  },
});
const late = (value) => new Promise((resolve) => setTimeout(resolve, 20, value));

test('the later call wins, though the earlier one waits for its data or its dialog', async () => {
  const file = {};
  vi.stubGlobal('showSaveFilePicker', () => late(handleOf(file)));
  for (const first of [
    () => save(late('old'), 'a', { handle: handleOf(file) }),
    () => save('old', 'a', { picker: true, fallback() {} }),
  ]) {
    await Promise.all([first(), saveBlob('new', 'a', { handle: handleOf(file) })]);
    expect(file.text).toBe('new');
  }
});

test('a save that fails or is aborted while it waits lets no later one jump the queue', async () => {
  const file = {};
  const handle = handleOf(file);
  const outcomes = await Promise.allSettled([
    save(late('old'), 'a', { handle }),
    save(Promise.reject(new Error()), 'a', { handle }),
    save('aborted', 'a', { handle, signal: AbortSignal.timeout(1) }),
    save('new', 'a', { handle }),
  ]);
  const failed = outcomes.map(({ status }) => status === 'rejected');
  expect([failed, file.text]).toEqual([[false, true, true, false], 'new']);
});

test('another file of the same name does not wait', async () => {
  const [one, other] = [{}, {}];
  const stream = createWriteStream('a', { handle: handleOf(one) });
  await save('other', 'a', { handle: handleOf(other) });
  await stream.write('one');
  await stream.close();
  expect([one.text, other.text]).toEqual(['one', 'other']);
});
