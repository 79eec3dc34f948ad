import { expect, test } from 'vitest';
import { createPipe } from './pipe.ts';

function openPipe() {
  const pipe = createPipe();
  return { pipe, reader: pipe.source.getReader() };
}

test('a chunk is released only when the reader is back for more', async () => {
  const { pipe, reader } = openPipe();
  const events = [];
  const putting = pipe.put('a').then((isTaken) => events.push(`released: ${isTaken}`));
  events.push((await reader.read()).value);
  await new Promise(setImmediate);
  events.push('asks again');
  const last = reader.read();
  await putting;
  pipe.close();
  expect(await last).toEqual({ done: true });
  expect(events).toEqual(['a', 'asks again', 'released: true']);
});

test('once the reader has given up, no writer is left waiting', async () => {
  const { pipe, reader } = openPipe();
  const waiting = pipe.put('a');
  reader.cancel();
  expect([await waiting, await pipe.put('b')]).toEqual([false, false]);
});

test("the writer's failure reaches a reader that waits, and one that comes later", async () => {
  const reason = new RangeError();
  const [early, late] = [openPipe(), openPipe()];
  const reading = early.reader.read();
  early.pipe.fail(reason);
  late.pipe.fail(reason);
  await expect(reading).rejects.toBe(reason);
  await expect(late.reader.read()).rejects.toBe(reason);
});
