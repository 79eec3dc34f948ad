import { defineCase } from '../kit/define.ts';
import { bytesIn, utf8, viewOf } from '../kit/read-back.ts';
import { AWKWARD_NAME, AWKWARD_TEXT, MEDIUM, sampleBytes } from '../kit/samples.ts';
import { expectExtensible, fileAPI, inPage, runOnce, withBytes } from './common.ts';
import { request } from './load.ts';
import { pickOne } from './pick-one.ts';

const options = withBytes('file-constructor');
const textual = fileAPI('file-constructor');

defineCase('file.constructor/gives-a-named-blob', options, async (t) => {
  const file = new File(['é'], 'a/é.txt', { type: 'Text/Plain', lastModified: 42 });
  t.equal([file.name, file.type, file.size, file.lastModified], ['a/é.txt', 'text/plain', 2, 42]);
  t.equal(await bytesIn(file.slice(1)), [0xa9]);
});

defineCase('file.constructor/gives-an-instance', textual, (t) => {
  const file = new File([], '');
  t.equal([file instanceof File, file instanceof Blob], [true, true]);
  t.equal(new Blob([file]) instanceof File, false, 'a Blob made of it');
});

defineCase('file.constructor/converts-its-arguments', textual, (t) => {
  const before = Date.now();
  // Engines may round the clock, to make timing attacks harder.
  t.ok(Math.abs(new File([], 'a').lastModified - before) < 60_000, 'it is dated now');
  t.equal(new File([], 1 as never, { lastModified: new Date(7) as never }).lastModified, 7);
  t.equal(new File([], null as never).name, 'null');
  t.throws(() => new (File as unknown as new (parts: []) => File)([]), 'TypeError', 'no name');
});

defineCase('file.constructor/shows-its-class', runOnce(textual), (t) => {
  const file = new File([], 'a');
  t.equal(file.name, 'a');
  // Without the symbol, no script can give an object the name of a class.
  if (typeof Symbol !== 'undefined' && Symbol.toStringTag) t.equal(String(file), '[object File]');
  expectExtensible(t, File, [[], 'a']);
});

defineCase('file.constructor/takes-any-time', textual, (t) => {
  const timeOf = (lastModified: unknown): number =>
    new File([], 'a', { lastModified: lastModified as number }).lastModified;
  t.equal([0, -1000, 4102444800123, '12', null].map(timeOf), [0, -1000, 4102444800123, 12, 0]);
  t.ok(Math.abs(timeOf(undefined) - Date.now()) < 60_000, 'undefined means now');
});

defineCase('file.constructor/keeps-any-name', textual, (t) => {
  const names = ['', ' a ', '..\\a:b', AWKWARD_NAME];
  t.equal(
    names.map((name) => new File([], name).name),
    names,
  );
});

defineCase('file.constructor/takes-nothing-from-name-or-parts', textual, (t) => {
  const part = new File(['a'], 'old.txt', { type: 'a/b', lastModified: 5 });
  const file = new File([part], 'new.png');
  t.equal([file.name, file.type, file.lastModified === 5], ['new.png', '', false]);
  for (const extension of ['txt', 'csv', 'json', 'html', 'pdf', 'jpg', 'mp4', 'zip']) {
    for (const settings of [undefined, {}, { type: '' }, { lastModified: 5 }]) {
      t.equal(new File(['a'], 'a.' + extension, settings).type, '', 'the type of a.' + extension);
    }
  }
  t.equal([part.name, part.type, part.lastModified], ['old.txt', 'a/b', 5], 'the part');
});

defineCase('file.constructor/takes-what-a-blob-takes', options, async (t) => {
  const view = new Uint8Array([1, 2, 3]).subarray(1, 2);
  const file = new File([view, new Blob(['b']), AWKWARD_TEXT], 'a');
  t.equal(await bytesIn(file), [2, 98].concat(utf8(AWKWARD_TEXT)));
  const native = await bytesIn(new File(['\r'], 'a', { endings: 'native' }));
  t.equal(native[native.length - 1], 10, 'the last byte of a native line end');
});

defineCase('file.constructor/takes-large-parts', runOnce(options), async (t) => {
  t.equal(await viewOf(new File([sampleBytes(MEDIUM)], 'a')), sampleBytes(MEDIUM));
});

defineCase('file.form-data/sends-the-name', inPage('file-constructor', 'form-data'), async (t) => {
  const form = new FormData();
  form.append('field', new File(['content'], 'report.txt'));
  const url = await t.host.route({});
  await request(url, { body: form });
  const body = String.fromCharCode.apply(null, (await t.host.requests(url))[0]!.body);
  const [, name, content] = /filename="(.*)"[^]*?\r\n\r\n(.*)/.exec(body) || [];
  // Old WebKit generates a random name. Mask it, so that two runs give the same report.
  t.equal([name?.replace(/^Blob[\da-f]{32}$/, 'Blob…'), content], ['report.txt', 'content']);
});

defineCase(
  'file.last-modified/dates-a-picked-file',
  inPage('dfn-lastModified', 'uploads'),
  async (t) => {
    const { lastModified } = await pickOne(t, 'a.txt', utf8('a'));
    t.equal(typeof lastModified, 'number');
    t.ok(Math.abs(lastModified - Date.now()) < 3_600_000, 'it was written just now');
  },
);
