import { JSDOM } from 'jsdom';
import { expect, onTestFinished, test } from 'vitest';
import { install } from '../index.ts';
import { installRetired } from './install.ts';

function installed(options, by = installRetired) {
  const installation = by(options);
  onTestFinished(installation.uninstall);
  return installation;
}

test('`only` and `except` choose among the retired features', () => {
  const { patched } = installed({ only: ['retired'], except: ['retired.blob-builder'] }, install);
  expect(patched).toContain('retired.prefixed-slice');
  expect(patched.filter((id) => !id.startsWith('retired.'))).toEqual([]);
  expect('BlobBuilder' in globalThis).toBe(false);
});

test('a second installation finds nothing to do', () => {
  const { patched } = installed();
  expect(installed()).toMatchObject({ patched: [], native: patched });
});

test('a misspelt id is refused before anything is installed', () => {
  expect(() => installRetired({ except: ['retired.msSaveBlob'] })).toThrow('retired.ms-save-blob');
  expect('BlobBuilder' in globalThis).toBe(false);
});

test("a jsdom window gets Blobs of its own, and Node's global nothing", () => {
  const { window } = new JSDOM();
  installed({ scope: window });
  const builder = new window.MozBlobBuilder();
  builder.append('abc');
  const part = builder.getBlob().mozSlice(1);
  expect([part instanceof window.Blob, part.size]).toEqual([true, 2]);
  expect('MozBlobBuilder' in globalThis).toBe(false);
});

test('a File still takes data of its own under a retired name', () => {
  installed();
  const file = Object.assign(new File([], 'a'), { fileName: 'b' });
  expect([file.fileName, file.name, new File([], 'c').fileName]).toEqual(['b', 'a', 'c']);
});

test('a one-time URL serves one fetch, and uninstall() gives fetch back', async () => {
  const original = fetch;
  const { uninstall } = installed();
  const lasting = URL.createObjectURL(new Blob(['twice']), { oneTimeOnly: false });
  expect(fetch).toBe(original);

  const url = URL.createObjectURL(new Blob(['once']), { oneTimeOnly: true });
  const texts = [url, url, lasting, lasting].map((each) =>
    fetch(each).then(
      (response) => response.text(),
      () => 'failed',
    ),
  );
  expect(await Promise.all(texts)).toEqual(['once', 'failed', 'twice', 'twice']);
  uninstall();
  expect(fetch).toBe(original);
});
