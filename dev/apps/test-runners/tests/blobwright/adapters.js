import { Blob as NodeBlob, File as NodeFile } from 'node:buffer';
import {
  blobToBase64,
  createBlob,
  getBlobFromObjectURL,
  readBytes,
  readDataURL,
  readText,
  save,
  sliceBlob,
} from 'blobwright';
import { saveAs } from 'blobwright/file-saver';
import { assign, dueTimers, mocks, read, watchLog } from '../support.js';

/** The Blobs that get an object URL. */
function watchURLs() {
  const { mock } = mocks.spyOn(URL, 'createObjectURL');
  return () => mock.calls.map(([blob]) => blob);
}

describe('save', () => {
  test('starts, keeps the type and logs nothing', async () => {
    const logged = watchLog();
    const saved = watchURLs();
    const page = location.href;
    expect(await save('x', 'a.txt')).toMatchObject({ name: 'a.txt', status: 'started' });
    saveAs(new Blob(['a,b'], { type: 'text/csv' }), 'a.csv');
    await dueTimers();
    expect(saved().map(({ type }) => type.split(';')[0])).toEqual(['text/plain', 'text/csv']);
    expect([logged, location.href]).toEqual([[], page]);
  });

  test('resolves each time under fake timers that are never run', async () => {
    mocks.useFakeTimers();
    for (const name of ['a.txt', 'b.txt']) expect((await save('x', name)).name).toBe(name);
  });

  test('takes a mock of createObjectURL that returns nothing', async () => {
    const create = assign(URL, 'createObjectURL', mocks.fn());
    await save('x', 'a.txt');
    expect(create).toHaveBeenCalledTimes(1);
  });
});

// One of these is of another implementation than `Blob` or `FileReader`, whichever the runner.
describe.each([
  ['the global Blob', () => new Blob(['hé'], { type: 'text/plain' })],
  ['the global File', () => new File(['hé'], 'a.txt', { type: 'text/plain' })],
  ["Node's Blob", () => new NodeBlob(['hé'], { type: 'text/plain' })],
  ["Node's File", () => new NodeFile(['hé'], 'a.txt', { type: 'text/plain' })],
])('%s', (_, make) => {
  test('has the methods that read', async () => {
    expect(await make().text()).toBe('hé');
    expect(await make().slice(1).text()).toBe('é');
    expect((await make().arrayBuffer()).byteLength).toBe(3);
    expect([...(await make().bytes())]).toEqual([104, 195, 169]);
    expect((await make().stream().getReader().read()).value).toHaveLength(3);
  });

  test('is read by its methods under fake timers', async () => {
    mocks.useFakeTimers();
    expect([await make().text(), await readText(make())]).toEqual(['hé', 'hé']);
  });

  test('is read by FileReader', async () => {
    expect(await read('readAsText', make())).toBe('hé');
  });

  test('is read by the adapters', async () => {
    expect(await readText(make())).toBe('hé');
    expect([...(await readBytes(make()))]).toEqual([104, 195, 169]);
    expect(await readDataURL(make())).toBe('data:text/plain;base64,aMOp');
    expect(await blobToBase64(make())).toBe('aMOp');
    expect(await readText(sliceBlob(make(), 1))).toBe('é');
  });

  test('is a part for createBlob', async () => {
    expect(await readText(createBlob(['<', make(), '>']))).toBe('<hé>');
  });

  test('is a part for the constructors', async () => {
    expect(await readText(new Blob(['<', make(), '>']))).toBe('<hé>');
    expect(await readText(new File(['<', make(), '>'], 'b.txt'))).toBe('<hé>');
  });

  test('gets an object URL', () => {
    const blob = make();
    expect(getBlobFromObjectURL(URL.createObjectURL(blob))).toBe(blob);
  });

  test('is saved with its bytes', async () => {
    const saved = watchURLs();
    saveAs(make(), 'a.txt');
    await save(make(), 'a.txt');
    await save(make(), 'a.csv', { type: 'text/csv' });
    expect(await Promise.all(saved().map((blob) => readText(blob)))).toEqual(['hé', 'hé', 'hé']);
  });
});

test('a File whose size was redefined is read whole', async () => {
  const file = Object.defineProperty(new File(['hello'], 'a.txt'), 'size', { value: 1e7 });
  expect([await file.text(), await readText(file)]).toEqual(['hello', 'hello']);
});

test('a Blob is read although FileReader is a mock', async () => {
  assign(globalThis, 'FileReader', mocks.fn());
  expect(await new File(['hello'], 'a.txt').text()).toBe('hello');
});
