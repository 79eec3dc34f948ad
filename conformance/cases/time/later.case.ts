import { agedFile, agedURL, withTimeSkipped } from '../kit/aged.ts';
import { defineCase } from '../kit/define.ts';
import { textIn } from '../kit/read-back.ts';
import { fileAPI, runOnce, urlFor } from '../standard/common.ts';
import { load } from '../standard/load.ts';

const lifetime = runOnce(fileAPI('lifeTime'));

defineCase('url.object-urls/still-loads-later', lifetime, async (t) => {
  const url = await agedURL.take();
  t.cleanUp(() => URL.revokeObjectURL(url));
  t.equal(await load(url), 'lasting');
});

defineCase('url.object-urls/outlives-emulated-timers', lifetime, async (t) => {
  const url = withTimeSkipped(t.scope, () => urlFor(t, new Blob(['lasting'])));
  t.equal(await load(url), 'lasting');
});

defineCase(
  'file.constructor/is-the-same-later',
  runOnce(fileAPI('file-constructor')),
  async (t) => {
    const { file, slice, lastModified } = await agedFile.take();
    t.equal(file.lastModified, lastModified, 'the time');
    t.equal([await textIn(file), await textIn(slice)], ['lasting', 'last']);
  },
);
