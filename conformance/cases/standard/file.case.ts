import { defineCase } from '../kit/define.ts';
import { bytesIn, utf8 } from '../kit/read-back.ts';
import { fileAPI, inPage } from './common.ts';
import { pickOne } from './pick-one.ts';

const options = fileAPI('file-constructor');

defineCase('file.constructor/gives-a-named-blob', options, async (t) => {
  const file = new File(['é'], 'a/é.txt', { type: 'Text/Plain', lastModified: 42 });
  t.equal([file.name, file.type, file.size, file.lastModified], ['a/é.txt', 'text/plain', 2, 42]);
  t.equal(await bytesIn(file.slice(1)), [0xa9]);
});

defineCase('file.constructor/gives-an-instance', options, (t) => {
  const file = new File([], '');
  t.equal([file instanceof File, file instanceof Blob], [true, true]);
  t.equal(new Blob([file]) instanceof File, false, 'a Blob made of it');
});

defineCase('file.constructor/converts-its-arguments', options, (t) => {
  const before = Date.now();
  // Engines may round the clock, to make timing attacks harder.
  t.ok(Math.abs(new File([], 'a').lastModified - before) < 60_000, 'it is dated now');
  t.equal(new File([], 1 as never, { lastModified: new Date(7) as never }).lastModified, 7);
  t.equal(new File([], null as never).name, 'null');
  t.throws(() => new (File as unknown as new (parts: []) => File)([]), 'TypeError', 'no name');
});

defineCase('file.form-data/sends-the-name', inPage('file-constructor'), async (t) => {
  const form = new FormData();
  form.append('field', new File(['content'], 'report.txt'));
  const url = await t.host.route({});
  await new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.onreadystatechange = () => request.readyState === 4 && resolve(null);
    request.open('POST', url);
    request.send(form);
  });
  const body = String.fromCharCode.apply(null, (await t.host.requests(url))[0]!.body);
  const [, name, content] = /filename="(.*)"[^]*?\r\n\r\n(.*)/.exec(body) || [];
  // Old WebKit makes up a name, which must not make two runs differ.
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
