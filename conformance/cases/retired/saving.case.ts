import { defineCase } from '../kit/define.ts';
import { utf8 } from '../kit/read-back.ts';
import { firstOf, needing, needNamedDownloads } from './common.ts';

const downloading = needing('document', 'downloads', 'typed-arrays');

defineCase('retired.ms-save-blob/saves-and-returns-true', downloading, async (t) => {
  needNamedDownloads(t);
  t.equal(navigator.msSaveBlob(new Blob(['é']), 'a.txt'), true);
  t.equal(navigator.msSaveOrOpenBlob(new Blob(['b']), 'b.txt'), true);
  t.equal(await t.host.downloads(2), [
    { name: 'a.txt', bytes: utf8('é') },
    { name: 'b.txt', bytes: utf8('b') },
  ]);
});

defineCase('retired.save-as/saves-and-reports', downloading, async (t) => {
  needNamedDownloads(t);
  const saver = saveAs(new Blob(['a']), 'kept.txt');
  const events: string[] = [];
  saver.onwritestart = saver.onwrite = saver.onwriteend = ({ type }) => events.push(type);
  const aborted = saveAs(new Blob(['b']), 'aborted.txt');
  aborted.abort();
  saveAs(new Blob(['c']), 'last.txt');

  await firstOf(saver, 'writeend');
  t.equal(events, ['writestart', 'write', 'writeend']);
  t.equal([saver.readyState, aborted.error!.code], [saver.DONE, FileError.ABORT_ERR]);
  t.equal(await t.host.downloads(2), [
    { name: 'kept.txt', bytes: utf8('a') },
    { name: 'last.txt', bytes: utf8('c') },
  ]);
});

defineCase('retired.save-as/old-anchor-idiom-with-a-revoke', downloading, async (t) => {
  needNamedDownloads(t);
  const link = document.createElementNS('http://www.w3.org/1999/xhtml', 'a') as HTMLAnchorElement;
  const click = document.createEvent('MouseEvents');
  // prettier-ignore
  click.initMouseEvent('click', true, false, window, 0, 0, 0, 0, 0, false, false, false, false, 0, null);
  link.href = webkitURL.createObjectURL(new Blob(['old']));
  link.download = 'old.txt';
  link.dispatchEvent(click);
  webkitURL.revokeObjectURL(link.href);
  t.equal(await t.host.downloads(1), [{ name: 'old.txt', bytes: utf8('old') }]);
});
