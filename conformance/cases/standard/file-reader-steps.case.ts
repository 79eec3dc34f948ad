// The less common branches of FileReader's read operation and of abort().
import { defineCase } from '../kit/define.ts';
import { READ_METHODS, readAs, textIn, type ReadMethod } from '../kit/read-back.ts';
import {
  about,
  HTML,
  inPage,
  mayHang,
  outcomeOf,
  runOnce,
  skipInProfile,
  withBytes,
} from './common.ts';
import { pickUnreadable } from './pick-one.ts';
import { endOf, EVENTS, watch } from './reader-events.ts';
import { chunksOf } from './streams.ts';

const options = runOnce(withBytes('readOperation'));
const aborting = mayHang(runOnce(withBytes('abort')));

defineCase(
  'file-reader.interface/goes-through-the-same-states-in-each-method',
  options,
  async (t) => {
    const reader = new FileReader();
    const blob = new Blob(['a']);
    const attempt = (method: ReadMethod, value: unknown): unknown =>
      outcomeOf(() => reader[method](value as Blob));
    for (const method of READ_METHODS) {
      const log: string[] = [];
      const ended = watch(reader, log);
      t.equal(attempt(method, {}), 'TypeError', method + ' of no Blob');
      t.equal(
        [reader[method](blob), reader.readyState, reader.result],
        [undefined, 1, null],
        method,
      );
      t.equal(attempt(method, new Blob([])), 'InvalidStateError', method + ' again');
      await ended;
      const { result } = reader;
      t.ok(result && result === reader.result, method + ' keeps the result of the first Blob');
      t.equal(log, [
        'loadstart 1 null',
        'progress 1 null',
        `load 2 ${result}`,
        `loadend 2 ${result}`,
      ]);
    }
  },
);

defineCase(
  'file-reader.interface/fires-progress-events',
  mayHang(runOnce(withBytes('events'))),
  async (t) => {
    const reader = new FileReader();
    const seen: unknown[] = [];
    for (const type of EVENTS) {
      reader.addEventListener(
        type,
        (event) => {
          const { bubbles, cancelable, target, currentTarget } = event;
          t.equal(
            [bubbles, cancelable, target, currentTarget],
            [false, false, reader, reader],
            type,
          );
          t.ok(event instanceof (t.scope.ProgressEvent || Event), type + ' is a ProgressEvent');
          seen.push(type);
        },
        false,
      );
    }
    reader.readAsText(new Blob(['a']));
    reader.abort();
    t.equal(seen.splice(0, 2), ['abort', 'loadend']);
    reader.readAsText(new Blob(['a']));
    await endOf(reader);
    t.equal(seen, ['loadstart', 'progress', 'load', 'loadend']);
  },
);

defineCase('file-reader.interface/counts-from-loadstart-to-loadend', options, async (t) => {
  const reader = new FileReader();
  const counts: number[] = [];
  // Not `loaded`: WebKitGTK 2.50 may have read everything by the time it fires loadstart.
  reader.onloadstart = ({ total }) => counts.push(total);
  reader.readAsDataURL(new Blob(['é€']));
  const { loaded, total } = await endOf(reader);
  t.equal(counts.concat(loaded, total), [5, 5, 5]);
});

defineCase('file-reader.interface/ends-in-a-later-task', options, async (t) => {
  const reader = new FileReader();
  const ended = endOf(reader);
  reader.readAsText(new Blob(['a']));
  // A polyfilled Promise, and that of Qt WebKit 5.212, let tasks run between their callbacks.
  const hasMicrotasks = t.scope.Promise === Promise && 'queueMicrotask' in t.scope;
  if (hasMicrotasks) for (let turn = 0; turn < 20; turn++) await null;
  t.equal(reader.readyState, 1);
  await ended;
});

defineCase('file-reader.interface/reads-again-from-an-abort-handler', aborting, async (t) => {
  const reader = new FileReader();
  reader.onabort = () => reader.readAsText(new Blob(['b']));
  reader.readAsText(new Blob(['a']));
  reader.abort();
  t.equal(reader.readyState, 1, 'the state after abort()');
  await endOf(reader);
  t.equal(reader.result, 'b');
});

defineCase('file-reader.interface/fires-no-loadend-once-a-handler-reads', aborting, async (t) => {
  skipInProfile(t);
  function resultAtLoadend(handler: 'onload' | 'onabort'): Promise<unknown> {
    const reader = new FileReader();
    reader[handler] = () => {
      reader[handler] = null;
      reader.readAsText(new Blob(['second']));
    };
    return new Promise((resolve) => {
      reader.onloadend = () => resolve(reader.result);
      reader.readAsText(new Blob(['first']));
      if (handler === 'onabort') reader.abort();
    });
  }
  t.equal(
    [await resultAtLoadend('onload'), await resultAtLoadend('onabort')],
    ['second', 'second'],
  );
});

defineCase('file-reader.interface/aborts-from-the-last-progress-event', aborting, async (t) => {
  skipInProfile(t);
  const reader = new FileReader();
  const log: string[] = [];
  const ended = watch(reader, log);
  reader.onprogress = () => reader.abort();
  reader.readAsText(new Blob(['a']));
  await ended;
  await textIn(new Blob(['time for the first read to show itself']));
  t.equal(log, ['loadstart 1 null', 'abort 2 null', 'loadend 2 null']);
});

defineCase('file-reader.interface/drops-its-result-on-a-late-abort', aborting, async (t) => {
  skipInProfile(t);
  const reader = new FileReader();
  reader.readAsText(new Blob(['a']));
  await endOf(reader);
  reader.abort();
  t.equal(reader.result, null);
});

defineCase(
  'file-reader.interface/keeps-a-handler-in-its-place',
  about(HTML + 'webappapis.html#event-handler-attributes'),
  async (t) => {
    const reader = new FileReader();
    const log: string[] = [];
    const handler = (): unknown => log.push('handler');
    for (const type of EVENTS) t.equal(reader[`on${type}`], null, 'on' + type);
    reader.onload = () => log.push('replaced');
    reader.addEventListener('load', () => log.push('listener'), false);
    reader.onload = handler;
    t.ok(reader.onload === handler, 'the attribute gives the handler');
    reader.readAsText(new Blob(['a']));
    await endOf(reader);
    t.equal(log, ['handler', 'listener']);
  },
);

defineCase(
  'file-reader.interface/dispatches-any-event',
  about('https://dom.spec.whatwg.org/#interface-eventtarget', 'document'),
  (t) => {
    const reader = new FileReader();
    const log: string[] = [];
    reader.onload = ({ type }) => log.push(type);
    reader.addEventListener('load', (event) => event.stopImmediatePropagation(), false);
    reader.addEventListener('load', () => log.push('stopped'), false);
    const event = document.createEvent('Event');
    event.initEvent('load', false, false);
    t.equal([reader.dispatchEvent(event), log], [true, ['load']]);
  },
);

const failing = inPage('dfn-error-codes', 'uploads');

defineCase('file-reader.interface/recovers-from-a-failed-read', failing, async (t) => {
  const file = await pickUnreadable(t);
  const reader = new FileReader();
  const log: string[] = [];
  const ended = watch(reader, log);
  reader.onloadstart = reader.onprogress = null;
  reader.readAsText(file);
  await ended;
  t.equal([log, !!reader.error], [['error 2 null', 'loadend 2 null'], true]);
  reader.readAsText(new Blob(['a']));
  t.equal(reader.error, null, 'the error once the next read has started');
  await endOf(reader);
  t.equal(reader.result, 'a');
});

defineCase('blob.array-buffer/gives-no-part-of-a-picked-file-that-changed', failing, async (t) => {
  const file = await pickUnreadable(t);
  const sizes = [
    file.arrayBuffer().then(({ byteLength }) => byteLength),
    file.bytes().then(({ length }) => length),
    chunksOf(file.stream()).then((chunks) => chunks[0]?.length),
  ];
  // The next case is about an engine that reads the four new bytes.
  const outcomes = await Promise.all(sizes.map((size) => size.then(null, () => 'rejected')));
  t.equal(
    outcomes.filter((outcome) => outcome !== 'rejected' && outcome !== 4),
    [],
  );
});

defineCase('blob.array-buffer/refuses-a-picked-file-that-changed', failing, async (t) => {
  skipInProfile(t);
  const file = await pickUnreadable(t);
  await t.rejects(readAs('readAsText', file), 'NotReadableError', 'FileReader');
  await t.rejects(file.arrayBuffer(), 'NotReadableError', 'arrayBuffer()');
});
