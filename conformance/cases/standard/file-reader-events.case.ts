import { defineCase } from '../kit/define.ts';
import { textIn } from '../kit/read-back.ts';
import { denseText } from '../kit/samples.ts';
import { blobOf, expectExtensible, fileAPI, mayHang, runOnce, withBytes } from './common.ts';
import { endOf, watch } from './reader-events.ts';

const options = fileAPI('readOperation');

defineCase('file-reader.interface/fires-events-in-order', options, async (t) => {
  const reader = new FileReader();
  const log = [`new ${reader.readyState} ${reader.result}`];
  const ended = watch(reader, log);
  reader.readAsText(new Blob(['a']));
  log.push(`returned ${reader.readyState}`);
  await ended;
  t.equal(log, [
    'new 0 null',
    'returned 1',
    'loadstart 1 null',
    'progress 1 null',
    'load 2 a',
    'loadend 2 a',
  ]);
});

defineCase('file-reader.interface/fires-no-progress-for-nothing', options, async (t) => {
  const reader = new FileReader();
  const log: string[] = [];
  const ended = watch(reader, log);
  reader.readAsText(new Blob([]));
  await ended;
  t.equal(log, ['loadstart 1 null', 'load 2 ', 'loadend 2 ']);
});

defineCase('file-reader.interface/aborts', mayHang(fileAPI('abort')), async (t) => {
  const reader = new FileReader();
  const log: string[] = [];
  void watch(reader, log);
  reader.readAsText(new Blob(['first']));
  reader.abort();
  t.equal(log.splice(0, log.length), ['abort 2 null', 'loadend 2 null']);

  // If the aborted read were still running, its events would fire during this second read.
  const ended = watch(reader, log);
  reader.readAsText(new Blob(['b']));
  await ended;
  t.equal(log, ['loadstart 1 null', 'progress 1 null', 'load 2 b', 'loadend 2 b']);
});

defineCase('file-reader.interface/refuses-what-is-no-blob', options, (t) => {
  const reader = new FileReader();
  t.throws(() => reader.readAsText('text' as never), 'TypeError');
  t.equal(reader.readyState, 0);
});

defineCase('file-reader.interface/refuses-a-second-read', options, (t) => {
  const reader = new FileReader();
  reader.readAsText(new Blob(['a']));
  t.throws(() => reader.readAsDataURL(new Blob(['b'])), 'InvalidStateError');
});

defineCase('file-reader.interface/takes-listeners', fileAPI('events'), async (t) => {
  const reader = new FileReader();
  const log: unknown[] = [];
  const removed = (): unknown => log.push('removed');
  reader.addEventListener('load', removed, false);
  reader.addEventListener(
    'load',
    (event) => log.push(event.target === reader, event.loaded, event.total),
    false,
  );
  reader.onload = () => log.push('handler');
  reader.removeEventListener('load', removed, false);
  reader.readAsText(new Blob(['abc']));
  await new Promise((resolve) => reader.addEventListener('loadend', resolve, false));
  t.equal(log, [true, 3, 3, 'handler']);
});

defineCase('file-reader.interface/has-the-constants', fileAPI('APIASynch'), (t) => {
  const reader = new FileReader();
  t.equal([FileReader.EMPTY, FileReader.LOADING, FileReader.DONE], [0, 1, 2]);
  t.equal([reader.EMPTY, reader.LOADING, reader.DONE], [0, 1, 2], 'on a reader');
  t.equal([reader.error, reader.onload, reader.onerror], [null, null, null]);
  expectExtensible(t, FileReader, []);
});

defineCase('file-reader.interface/calls-the-last-handler-on-itself', options, async (t) => {
  const reader = new FileReader();
  const log: unknown[] = [];
  reader.onload = () => log.push('replaced');
  reader.onloadstart = () => log.push('removed');
  reader.readAsText(new Blob(['é']));
  reader.onloadstart = null;
  reader.onload = function ({ type, target, lengthComputable, loaded, total }) {
    log.push(type, this === reader, target!.result, lengthComputable, loaded, total);
  };
  await endOf(reader);
  t.equal(log, ['load', true, 'é', true, 2, 2]);
  t.equal(reader.error, null);
});

defineCase('file-reader.interface/calls-each-listener-once', fileAPI('events'), async (t) => {
  const reader = new FileReader();
  const log: string[] = [];
  const leaving = (): void => {
    log.push('leaving');
    reader.removeEventListener('load', leaving, false);
  };
  const doubled = (): unknown => log.push('doubled');
  const object = { handleEvent: () => log.push('object') };
  for (const listener of [leaving, doubled, doubled, object]) {
    reader.addEventListener('load', listener, false);
  }
  reader.readAsText(new Blob(['a']));
  await endOf(reader);
  t.equal(log, ['leaving', 'doubled', 'object']);
});

defineCase(
  'file-reader.interface/takes-the-options-of-a-listener',
  runOnce(fileAPI('events')),
  async (t) => {
    const reader = new FileReader();
    let loads = 0;
    reader.addEventListener('load', () => loads++, { once: true });
    for (const text of ['a', 'b']) {
      reader.readAsText(new Blob([text]));
      await endOf(reader);
    }
    t.equal(loads, 1);
  },
);

defineCase(
  'file-reader.interface/goes-on-after-a-handler-throws',
  mayHang(runOnce(withBytes('events'))),
  async (t) => {
    const reader = new FileReader();
    reader.onload = () => {
      throw new Error('This handler throws on purpose');
    };
    reader.readAsText(blobOf([97]));
    await endOf(reader);
    t.equal([reader.result, reader.error], ['a', null]);
  },
);

defineCase('file-reader.interface/reads-again', options, async (t) => {
  const reader = new FileReader();
  reader.readAsText(new Blob(['a']));
  await endOf(reader);
  const results: unknown[] = [];
  await new Promise<void>((resolve) => {
    reader.onload = () => {
      if (results.push(reader.result) === 3) resolve();
      else reader.readAsText(new Blob(['c']));
    };
    reader.readAsDataURL(new Blob(['b'], { type: 'a/b' }));
    results.push(reader.result);
  });
  t.equal(results, [null, 'data:a/b;base64,Yg==', 'c']);
});

defineCase('file-reader.interface/keeps-readers-apart', options, async (t) => {
  const texts = ['first', '', 'the third', '4'];
  const readers = texts.map((text) => {
    const reader = new FileReader();
    reader.readAsText(new Blob([text]));
    return reader;
  });
  const aborted = new FileReader();
  aborted.readAsText(new Blob(['no']));
  aborted.abort();
  await Promise.all(readers.map(endOf));
  t.equal(
    readers.map(({ result }) => result),
    texts,
  );
});

defineCase('file-reader.interface/aborts-quietly-when-idle', fileAPI('abort'), async (t) => {
  const reader = new FileReader();
  let aborts = 0;
  reader.onabort = () => aborts++;
  reader.abort();
  t.equal(reader.readyState, 0, 'the state before any read');
  reader.readAsText(new Blob(['a']));
  await endOf(reader);
  reader.abort();
  t.equal([aborts, reader.readyState], [0, 2]);
});

defineCase('file-reader.interface/aborts-from-a-handler', fileAPI('abort'), async (t) => {
  const reader = new FileReader();
  const log: string[] = [];
  const aborted = watch(reader, log);
  reader.onloadstart = () => reader.abort();
  reader.readAsText(new Blob(['a']));
  await aborted;
  await textIn(new Blob(['time for the first read to show itself']));
  t.equal(log, ['abort 2 null', 'loadend 2 null']);
});

defineCase('file-reader.interface/counts-progress-in-bytes', runOnce(options), async (t) => {
  const blob = new Blob([denseText()]);
  const reader = new FileReader();
  let before = 0;
  reader.onprogress = reader.onload = ({ loaded, total }) => {
    t.equal(total, blob.size, 'the total');
    t.ok(loaded >= before && loaded <= total, 'what is loaded grows up to the total');
    before = loaded;
  };
  reader.readAsText(blob);
  await endOf(reader);
  t.equal(before, blob.size, 'what is loaded at the end');
});
