// The dialog and its handle are emulated here. dev/e2e/save-handles.slow.test.ts has real handles.
import { afterEach, expect, test, vi } from 'vitest';
import { createWriteStream, save, saveBlob } from '../index.ts';

afterEach(() => vi.unstubAllGlobals());

/** A handle that keeps the chunks that it is given, without copying them. */
function fakeHandle(members?) {
  const chunks = [];
  const file = {
    write: async (chunk) => chunks.push(chunk),
    close: async () => {},
    abort: async () => {},
  };
  return {
    name: 'mine.txt',
    chunks,
    createWritable: vi.fn(async () => file),
    remove: vi.fn(),
    ...members,
  };
}
const picking = { picker: true, fallback() {} };

test.each([
  ['a.pdf', [{ accept: { 'application/pdf': ['.pdf'] } }]],
  ['a.tar.GZ', [{ accept: { 'application/octet-stream': ['.GZ'] } }]],
  ['a', undefined],
  ['a.é', undefined],
  ['a.b-c', undefined],
  ['a.sixteencharacter', undefined],
])('the dialog for %s gets its types, and its handle is reported', async (suggestedName, types) => {
  const handle = fakeHandle();
  vi.stubGlobal('showSaveFilePicker', vi.fn().mockResolvedValue(handle));
  expect(await saveBlob('a', suggestedName, picking)).toEqual({
    name: 'mine.txt',
    status: 'saved',
    via: 'picker',
    handle,
  });
  expect(showSaveFilePicker.mock.calls).toEqual([[{ suggestedName, types }]]);
});

test('the dialog gets the options of `picker`', async () => {
  vi.stubGlobal('showSaveFilePicker', vi.fn().mockResolvedValue(fakeHandle()));
  const types = [{ accept: { 'image/png': ['.png'] } }, { accept: { 'image/gif': ['.gif'] } }];
  const picker = { id: 'art', startIn: 'pictures', excludeAcceptAllOption: true, types };
  await save('a', 'a.csv', { ...picking, picker });
  await saveBlob('a', 'a.csv', { picker: { description: 'Table' } });
  expect(showSaveFilePicker.mock.calls).toMatchObject([
    [{ suggestedName: 'a.csv', ...picker }],
    [{ types: [{ description: 'Table', accept: { 'text/csv': ['.csv'] } }] }],
  ]);
});

test('an option that the dialog refuses is an error, not a download', async () => {
  vi.stubGlobal('showSaveFilePicker', vi.fn().mockRejectedValue(new TypeError('Invalid ID')));
  await expect(save('a', 'a', { ...picking, picker: { id: '?' } })).rejects.toThrow('Invalid ID');
});

test('a name keeps its leading dot in the dialog, but not in a download', async () => {
  expect(await save('a', '.env', picking)).toMatchObject({ name: '_env', via: 'fallback' });
  vi.stubGlobal('showSaveFilePicker', vi.fn().mockResolvedValue(fakeHandle()));
  for (const name of ['.env', '_a', '/a', '..']) await save('a', name, picking);
  await save(new File([], '.a:b'), undefined, picking);
  const names = showSaveFilePicker.mock.calls.map(([{ suggestedName }]) => suggestedName);
  expect(names).toEqual(['.env', '_a', '_a', 'download', '.a_b']);
});

test('a file that is picked after the save has failed is not touched', async () => {
  const handle = fakeHandle();
  let pick;
  vi.stubGlobal('showSaveFilePicker', () => new Promise((resolve) => (pick = resolve)));
  await expect(save(new Response('', { status: 404 }), 'a', picking)).rejects.toThrow(/404/);
  pick(handle);
  await new Promise(setImmediate);
  expect([handle.createWritable.mock.calls, handle.remove.mock.calls]).toEqual([[], []]);
});

test.for([false, true])(
  'abort settles while the dialog is open (a write waits: %s)',
  async (writes) => {
    vi.stubGlobal('showSaveFilePicker', () => new Promise(() => {}));
    const stream = createWriteStream('a', picking);
    const writer = stream.getWriter();
    if (writes) writer.write(new Uint8Array(1)).catch(() => {});
    await new Promise(setImmediate);
    await writer.abort();
    await expect(stream.result).rejects.toMatchObject({ name: 'AbortError' });
  },
);

test('permission is asked for within the gesture, and a refusal writes nothing', async () => {
  const handle = fakeHandle({ requestPermission: vi.fn().mockResolvedValue('denied') });
  const saving = save(new Promise(() => {}), 'a', { handle });
  expect(handle.requestPermission.mock.calls).toEqual([[{ mode: 'readwrite' }]]);
  await expect(saving).rejects.toMatchObject({ name: 'NotAllowedError' });
  expect(handle.createWritable).not.toHaveBeenCalled();
  await expect(save('a', 'a', { handle: {} })).rejects.toThrow(/createWritable/);
});

test('a second click rejects while the dialog is open, but a refused dialog downloads', async () => {
  const fallback = vi.fn();
  const refusing = (message) => () => Promise.reject(new DOMException(message, 'NotAllowedError'));
  vi.stubGlobal('showSaveFilePicker', refusing('File picker already active.'));
  await expect(save('a', 'a', { picker: true, fallback })).rejects.toThrow(/already active/);
  expect(fallback).not.toHaveBeenCalled();
  vi.stubGlobal('showSaveFilePicker', refusing('The request is not allowed by the user agent.'));
  expect(await save('a', 'a', { picker: true, fallback })).toMatchObject({ via: 'fallback' });
});

test('a handle that keeps its chunks gets copies', async () => {
  const handle = fakeHandle();
  const bytes = Buffer.concat([1, 2, 3].map((value) => Buffer.alloc(2 ** 22, value)));
  await save(new Response(bytes), 'a', { handle });
  expect(Buffer.concat(handle.chunks).equals(bytes)).toBe(true);
});
