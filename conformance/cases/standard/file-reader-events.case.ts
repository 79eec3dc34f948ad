import { defineCase } from '../kit/define.ts';
import { fileAPI } from './common.ts';

const options = fileAPI('readOperation');

/** Logs each event with the state that it found, and resolves at `loadend`. */
function watch(reader: FileReader, log: string[]): Promise<unknown> {
  const handlers = reader as unknown as Record<string, (event: Event) => void>;
  return new Promise((resolve) => {
    ['loadstart', 'progress', 'load', 'abort', 'error', 'loadend'].forEach((type) => {
      handlers['on' + type] = () => {
        log.push(`${type} ${reader.readyState} ${reader.result}`);
        if (type === 'loadend') resolve(null);
      };
    });
  });
}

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

defineCase('file-reader.interface/aborts', fileAPI('abort'), async (t) => {
  const reader = new FileReader();
  const log: string[] = [];
  void watch(reader, log);
  reader.readAsText(new Blob(['first']));
  reader.abort();
  t.equal(log.splice(0, log.length), ['abort 2 null', 'loadend 2 null']);

  // A whole second read gives the first one time to show itself, if it still runs.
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
