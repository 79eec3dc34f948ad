import { defineCase } from '../kit/define.ts';
import { firstOf } from '../kit/events.ts';
import { expectFiles, file } from '../save/disk.ts';
import { load } from '../standard/load.ts';
import { needing } from './common.ts';

const downloading = needing('document', 'downloads', 'typed-arrays');

defineCase('retired.ms-save-blob/saves-and-returns-true', downloading, async (t) => {
  t.equal(navigator.msSaveBlob(new Blob(['é']), 'a.txt'), true);
  t.equal(navigator.msSaveOrOpenBlob(new Blob(['b']), 'b.txt'), true);
  await expectFiles(t, file('a.txt', 'é'), file('b.txt', 'b'));
});

defineCase('retired.save-as/saves-and-reports', downloading, async (t) => {
  const saver = saveAs(new Blob(['a']), 'kept.txt');
  const events: string[] = [];
  saver.onwritestart = saver.onwrite = saver.onwriteend = ({ type }) => events.push(type);
  const aborted = saveAs(new Blob(['b']), 'aborted.txt');
  aborted.abort();
  saveAs(new Blob(['c']), 'last.txt');

  await firstOf(saver, 'writeend');
  t.equal(events, ['writestart', 'write', 'writeend']);
  t.equal([saver.readyState, aborted.error!.code], [saver.DONE, FileError.ABORT_ERR]);
  await expectFiles(t, file('kept.txt', 'a'), file('last.txt', 'c'));
});

defineCase('retired.save-as/old-anchor-idiom-with-a-revoke', downloading, async (t) => {
  const link = document.createElementNS('http://www.w3.org/1999/xhtml', 'a') as HTMLAnchorElement;
  t.ok('download' in link, 'links have `download`');
  const click = document.createEvent('MouseEvents');
  // prettier-ignore
  click.initMouseEvent('click', true, false, window, 0, 0, 0, 0, 0, false, false, false, false, 0, null);
  link.href = webkitURL.createObjectURL(new Blob(['old'], { type: 'application/octet-stream' }));
  t.equal(await load(link.href), 'old', 'the URL loads');
  link.download = 'old.txt';
  link.dispatchEvent(click);
  webkitURL.revokeObjectURL(link.href);
  t.equal(await t.host.downloads(1), [file('old.txt', 'old')]);
});
