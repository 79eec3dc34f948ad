import { partsOf } from '../../adapters/platform/marks.ts';
import { globalScope } from '../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../adapters/platform/simulated-dom.ts';
import { brandOf, isView, sizeOf } from '../../adapters/platform/values.ts';
import { jsdomImpl, symbolProperty } from './dom-internals.ts';
import { hasNode, nodeModule } from './node.ts';

const WORKER_SOURCE = `
  const { source, bytes, state } = process.getBuiltinModule('worker_threads').workerData;
  const finish = (outcome) => { Atomics.store(state, 0, outcome); Atomics.notify(state, 0); };
  Promise.resolve(typeof source === 'string' ? fetch(source) : source)
    .then((body) => body.arrayBuffer())
    .then((buffer) => bytes.set(new Uint8Array(buffer)))
    .then(() => finish(1), () => finish(-1));`;

const WORKER_TIMEOUT_MS = 30_000;

/** Node and Deno read their Blobs only asynchronously, so a worker reads while this thread blocks. */
function readInWorker(source: Blob | string, size: number): Uint8Array {
  const { Worker } = nodeModule('worker_threads');
  const bytes = new Uint8Array(new SharedArrayBuffer(size));
  const state = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { source, bytes, state };
  const worker = new Worker(WORKER_SOURCE, { eval: true, execArgv: [], workerData });
  Atomics.wait(state, 0, 0, WORKER_TIMEOUT_MS);
  void worker.terminate();
  if (Atomics.load(state, 0) !== 1) throw new Error('The worker could not read the Blob');
  return bytes;
}

function withObjectURL(blob: Blob, read: (url: string) => Uint8Array): Uint8Array {
  const url = URL.createObjectURL(blob);
  try {
    return read(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** A synchronous request gives only text. The charset x-user-defined makes each byte a character. */
function readInBrowser(blob: Blob): Uint8Array {
  // The leading space keeps a byte order mark from overriding the charset.
  return withObjectURL(new Blob([' ', blob]), (url) => {
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.overrideMimeType('text/plain; charset=x-user-defined');
    request.send();
    const text = request.responseText;
    return new Uint8Array(text.length - 1).map((_zero, index) => text.charCodeAt(index + 1));
  });
}

/** As much of a Blob as can be read synchronously. */
function chunksOf(blob: Blob): Uint8Array[] {
  const parts = partsOf(blob);
  if (parts) return parts.flatMap((part) => (isView(part) ? part : chunksOf(part)));

  // Node sends a Blob to a worker by cloning it. Deno shares its object URLs with workers instead.
  if (hasNode && blob instanceof nodeModule('buffer').Blob) {
    const read = (source: Blob | string): Uint8Array => readInWorker(source, sizeOf(blob));
    return ['Deno' in globalScope ? withObjectURL(blob, read) : read(blob)];
  }

  const impl = jsdomImpl<{ _bytes?: Uint8Array; _buffer?: Uint8Array }>(blob);
  const bytes = impl ? (impl._bytes ?? impl._buffer) : symbolProperty<Uint8Array>(blob, 'buffer');
  if (bytes) return [bytes];
  return 'XMLHttpRequest' in globalScope && !isSimulatedDOM() ? [readInBrowser(blob)] : [];
}

function bytesOf(blob: Blob): Uint8Array {
  const bytes = new Uint8Array(sizeOf(blob));
  let length = 0;
  let cause: unknown;
  try {
    for (const chunk of chunksOf(blob)) {
      bytes.set(chunk, length);
      length += chunk.length;
    }
  } catch (error) {
    cause = error;
  }
  if (!cause && length === bytes.length) return bytes;
  throw new TypeError(
    'Cannot compare Blobs: their bytes cannot be read synchronously here; ' +
      'compare the results of `await blob.bytes()` instead',
    { cause },
  );
}

/** Stricter than `isBlob`, so that a test's plain object is compared as the runner would. */
function isRealBlob(value: unknown): value is Partial<File> & Blob {
  const { Blob } = globalScope;
  return /^(Blob|File)$/.test(brandOf(value)) || (!!Blob && value instanceof Blob);
}

/**
 * An equality tester for Jest and Vitest. Two Blobs are equal if their type, name and bytes are;
 * `lastModified` is ignored, since it defaults to the current time. It throws if it cannot read
 * the bytes synchronously, and returns undefined for other values.
 *
 * @example
 * expect.addEqualityTesters([blobsEqual]);
 * expect(await downloads.next()).toEqual(new File(['1,2'], 'may.csv', { type: 'text/csv' }));
 */
export function blobsEqual(a: unknown, b: unknown): boolean | undefined {
  if (!isRealBlob(a) || !isRealBlob(b)) return undefined;
  if (a === b) return true;
  if (a.name !== b.name || a.type !== b.type || a.size !== b.size) return false;
  const left = bytesOf(a);
  const right = bytesOf(b);
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}
