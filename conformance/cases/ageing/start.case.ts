// Files of cases run in the order of their paths. These come first, and start what time/ checks last.
import { agedFile, agedURL } from '../kit/aged.ts';
import { defineCase } from '../kit/define.ts';
import { fileAPI, runOnce } from '../standard/common.ts';

defineCase('url.object-urls/gives-text', runOnce(fileAPI('dfn-createObjectURL')), (t) => {
  t.equal(typeof agedURL.start(), 'string');
});

defineCase(
  'file.constructor/dates-by-a-whole-number',
  runOnce(fileAPI('file-constructor')),
  (t) => {
    const { lastModified } = agedFile.start();
    t.equal(lastModified, Math.floor(lastModified));
  },
);
