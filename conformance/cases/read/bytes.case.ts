import { defineCase } from '../kit/define.ts';
import { utf8 } from '../kit/read-back.ts';
import { LARGE, sampleBinaryString, sampleBlob, sampleBytes } from '../kit/samples.ts';
import { arrayOf, blobOf, runOnce } from '../standard/common.ts';
import { pickOne } from '../standard/pick-one.ts';
import { anywhere, inPageWith, linesIn, OVER_A_SLICE } from './common.ts';

defineCase('readBytes/gives-the-bytes-and-progress', anywhere, async (t) => {
  const { readBytes } = t.blobwright;
  const reports: unknown[] = [];
  const bytes = await readBytes(blobOf([0, 255, 7]), { onProgress: (it) => reports.push(it) });
  t.equal([arrayOf(bytes), reports], [[0, 255, 7], [{ loaded: 3, total: 3 }]]);
  t.equal((await readBytes(blobOf([]))).length, 0);
  await t.rejects(readBytes(blobOf([1, 2]), { maxSize: 1 }), 'QuotaExceededError');
});

defineCase('readDataURL/is-spelled-the-same', anywhere, async (t) => {
  const { readDataURL } = t.blobwright;
  t.equal(await readDataURL(blobOf([255, 0], 'image/png')), 'data:image/png;base64,/wA=');
  t.equal(await readDataURL(blobOf([])), 'data:application/octet-stream;base64,');
  t.equal(await readDataURL(blobOf([1], 'a/b;codecs=c,d')), 'data:a/b;codecs=c%2Cd;base64,AQ==');
});

/** An engine may refuse a changed file, read it afresh or hold a copy. None may give a part of it. */
function defineChange(change: string, content: string): void {
  defineCase(
    `readBytes/gives-no-part-of-a-file-that-${change}`,
    inPageWith('uploads'),
    async (t) => {
      const { readBytes, readDataURL, readText } = t.blobwright;
      const file = await pickOne(t, 'a.txt', utf8('old'));
      t.equal(await readText(file), 'old');
      await t.host.changeFile({ name: 'a.txt', bytes: utf8(content) });

      const reads = [
        readText(file),
        readBytes(file).then((bytes) => String.fromCharCode(...arrayOf(bytes))),
        readDataURL(file).then((url) => atob(url.split(',')[1]!)),
        linesIn(t, file).then(String),
      ];
      const outcomes = await Promise.all(reads.map((read) => read.catch(({ name }) => name)));
      t.equal(
        outcomes.filter((it) => it !== 'old' && it !== content && it !== 'NotReadableError'),
        [],
      );
    },
  );
}

defineChange('shrank', 'n');
defineChange('grew', 'newer');

defineCase('validateFile/checks-name-and-content', anywhere, async (t) => {
  const { sniffType, validateFile } = t.blobwright;
  const jpeg = new Uint8Array([0xff, 0xd8, 0xff, 0xe0]);
  const signatures = [{ type: 'x/y', bytes: 'LVL', offset: 1 }];
  t.equal(await sniffType(new Blob([jpeg, new Uint8Array(100)])), 'image/jpeg');
  t.equal(await sniffType(new Blob(['aLVL']), { signatures }), 'x/y');
  const accept = 'application/json,image/*';
  t.equal(await validateFile(new File(['{}'], 'A.JSON'), { accept }), 'application/json');
  await t.rejects(validateFile(new File([jpeg], 'a.png'), { accept }), 'ValidationError');
});

defineCase('readBytes/reads-a-large-blob', runOnce(anywhere), async (t) => {
  t.equal(await t.blobwright.readBytes(sampleBlob(LARGE)), sampleBytes(LARGE));
});

defineCase('readDataURL/reads-a-large-blob', runOnce(anywhere), async (t) => {
  const url = await t.blobwright.readDataURL(sampleBlob(OVER_A_SLICE, 'a/b'));
  t.equal(url, 'data:a/b;base64,' + btoa(sampleBinaryString(OVER_A_SLICE)));
});
