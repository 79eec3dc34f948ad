// How apps test for an ability and then use it. Adding half of one must not send them down a path
// that fails.
import { defineCase } from '../kit/define.ts';
import { viewOf } from '../kit/read-back.ts';
import { about, blobOf, FETCH } from './common.ts';
import { received, sendByFetch, sendByXHR } from './send.ts';

const ITERATION = 'https://streams.spec.whatwg.org/#rs-asynciterator';
const PIPING = 'https://streams.spec.whatwg.org/#rs-pipe-to';

defineCase('stream.async-iterator/gives-the-chunks', about(ITERATION), async (t) => {
  const stream = blobOf([0, 200]).stream();
  // What `for await` calls. An engine that cannot parse that has no such symbol.
  const key = (t.scope.Symbol && Symbol.asyncIterator) || 'values';
  const iterator: AsyncIterator<Uint8Array> = Object(stream)[key]();
  t.equal([].slice.call((await iterator.next()).value), [0, 200]);
  t.equal([(await iterator.next()).done, (await iterator.next()).done], [true, true]);
  t.equal(stream.locked, false, 'the lock at the end');
});

defineCase('stream.async-iterator/cancels-on-a-break-unless-told', about(ITERATION), async (t) => {
  const [cancelled, kept] = [blobOf([1]).stream(), blobOf([1]).stream()];
  await cancelled.values().return!();
  await kept.values({ preventCancel: true }).return!();
  const steps = await Promise.all([cancelled.getReader().read(), kept.getReader().read()]);
  t.equal([steps[0].done, steps[1].done], [true, false]);
});

defineCase('blob.stream/pipes-where-there-is-a-writable-stream', about(PIPING), async (t) => {
  const blob = blobOf([0, 200]);
  let bytes: number[] = [];
  const write = (chunk: Uint8Array): void => void (bytes = bytes.concat([].slice.call(chunk)));
  if (t.scope.WritableStream && blob.stream)
    await blob.stream().pipeTo(new WritableStream({ write }));
  else write(await viewOf(blob));
  t.equal(bytes, [0, 200]);
});

/** The engines that have no `stream()`. Most of those that have one cannot upload it either. */
const WITHOUT_STREAM = /^(phantom|qtwebkit|chromium70|firefox68)/;

defineCase('stream.upload/sends-the-bytes', about(FETCH + '#bodyinit-unions', 'xhr'), async (t) => {
  if (!t.profile && !WITHOUT_STREAM.test(t.engine)) t.skip('The engine has a stream() of its own');
  const blob = blobOf([0, 200]);
  // The page's `fetch` may be a polyfill, so it is not among the needs.
  for (const send of 'fetch' in t.scope ? [sendByXHR, sendByFetch] : [sendByXHR]) {
    const body = blob.stream ? blob.stream() : blob;
    t.equal((await received(t, send, body as Blob))[1], [0, 200]);
  }
});
