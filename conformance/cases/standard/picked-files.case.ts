// Picked files are made by the engine, so they catch a polyfill that handles only its own class.
import { defineCase } from '../kit/define.ts';
import { bytesIn, viewOf } from '../kit/read-back.ts';
import { AWKWARD_TEXT, MEDIUM, sampleBytes, sampleContent } from '../kit/samples.ts';
import { inPage } from './common.ts';
import { pick, pickOne } from './pick-one.ts';
import { chunksOf } from './streams.ts';

const options = inPage('file-section', 'uploads');

defineCase('file.last-modified/gives-the-time-on-disk', options, async (t) => {
  const lastModified = Date.UTC(2001, 1, 3, 4, 5, 6);
  const [file] = await pick(t, { name: 'old.txt', bytes: 'a', lastModified });
  t.equal(file!.lastModified, lastModified);
});

defineCase('file-reader.interface/reads-picked-files-of-any-size', options, async (t) => {
  const name = 'An empty 50%25 #1.txt';
  const [empty, large] = await pick(
    t,
    { name, bytes: [] },
    { name: 'large.bin', bytes: sampleContent(MEDIUM) },
  );
  t.equal([empty!.name, empty!.type, empty!.size], [name, 'text/plain', 0]);
  t.equal(await bytesIn(empty!), []);
  t.equal(await viewOf(large!), sampleBytes(MEDIUM));
});

defineCase('blob.text/reads-a-picked-file-as-the-other-methods-do', options, async (t) => {
  const file = await pickOne(t, 'a.txt', AWKWARD_TEXT);
  const bytes = await bytesIn(file);
  t.equal(await file.text(), AWKWARD_TEXT);
  t.equal(await file.bytes(), bytes, 'bytes()');
  t.equal((await file.arrayBuffer()).byteLength, bytes.length, 'arrayBuffer()');
  t.equal(await chunksOf(file.stream()), [bytes], 'stream()');
});

defineCase('blob.text/gives-no-part-of-a-picked-file-that-changed', options, async (t) => {
  const file = await pickOne(t, 'a.txt', 'the first content');
  t.equal(file.size, 17);
  await t.host.changeFile({ name: 'a.txt', bytes: 'less' });
  // An engine may refuse the file, read it afresh or hold a copy.
  const outcome = await file.text().catch(() => 'refused');
  t.ok(/^(refused|less|the first content)$/.test(outcome), `"${outcome}" is a whole text`);
});
