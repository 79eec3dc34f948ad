import { expect, test, vi } from 'vitest';
import { saveZip } from './save-zip.ts';

/** More entries than are read ahead, whose sources never end. `open` has those not yet cancelled. */
function stalledEntries() {
  const open = new Set();
  const forms = [
    (body) => body,
    (body) => new Response(body),
    (body) => new Promise((resolve) => setTimeout(resolve, 10, new Response(body))),
  ];
  const entries = Array.from({ length: 20 }, (_, index) => {
    open.add(index);
    const body = new ReadableStream({ cancel: () => void open.delete(index) });
    return { name: `${index}`, data: forms[index % 3](body) };
  });
  return { entries, open };
}

function transferred() {
  const buffer = new ArrayBuffer(1);
  structuredClone(buffer, { transfer: [buffer] });
  return buffer;
}

const after = (first) => (entries) => [first, ...entries];

test.for([
  ['an abort', (entries) => entries, () => AbortSignal.timeout(5)],
  ['an abort before the call', (entries) => entries, () => AbortSignal.abort()],
  [
    'an abort, of a Map',
    (entries) => new Map(entries.entries()).values(),
    () => AbortSignal.abort(),
  ],
  ['a 404', after({ name: 'a', data: Promise.resolve(new Response('', { status: 404 })) })],
  ['a transferred buffer', after({ name: 'a', data: transferred() })],
  ['a missing name', ([{ data }, ...rest]) => [{ data }, ...rest]],
])('every source is cancelled after %s', async ([, arrange, signalOf]) => {
  const { entries, open } = stalledEntries();
  const never = vi.fn();
  const given = arrange([...entries, { name: 'last', data: never }]);
  await expect(
    saveZip(given, 'a.zip', { signal: signalOf?.(), fallback: never }),
  ).rejects.toThrow();
  await expect.poll(() => [...open]).toEqual([]);
  expect(never).not.toHaveBeenCalled();
});
