import { expect, test } from 'vitest';
import { install } from '../index.ts';

const OWNERS = { window, URL, navigator };
for (const name of ['Blob', 'File', 'FileReader', 'FormData', 'EventTarget']) {
  OWNERS[name] = window[name].prototype;
}
for (const name of ['', 'Anchor', 'Canvas']) OWNERS[name] = window[`HTML${name}Element`].prototype;

function members() {
  const entries = Object.entries(OWNERS).flatMap(([name, owner]) =>
    Object.entries(Object.getOwnPropertyDescriptors(owner)).map(([key, { get, value }]) => [
      `${name}.${key}`,
      get ?? value,
    ]),
  );
  return new Map(entries.filter(([, member]) => typeof member === 'function'));
}

function heedsCharset() {
  const reader = new FileReader();
  reader.readAsText(new Blob([Uint8Array.of(0xe9)], { type: 'text/plain;charset=windows-1252' }));
  return new Promise((resolve) => (reader.onload = () => resolve(reader.result === 'é')));
}

const ignoresUTF16Mark = async () =>
  (await new Blob([Uint8Array.of(255, 254, 97, 0)]).text()) !== 'a';

test("replaces only the registry's two functions, and decodes as before until it is strict", async () => {
  const decoding = async () => [await heedsCharset(), await ignoresUTF16Mark()];
  const native = await decoding();
  const before = members();
  await import('./auto.ts');
  const after = members();
  const replaced = [...before.keys()].filter((key) => before.get(key) !== after.get(key));
  expect(replaced).toEqual(['URL.createObjectURL', 'URL.revokeObjectURL']);
  expect(await decoding()).toEqual(native);

  install({ strict: true });
  expect(await decoding()).toEqual([true, true]);
});
