import { partsOf } from '../../adapters/platform/marks.ts';
import { globalScope } from '../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../adapters/platform/simulated-dom.ts';
import { brandOf, isView, sizeOf } from '../../adapters/platform/values.ts';
import { jsdomImpl, symbolProperty } from './dom-internals.ts';
import { nodeModule } from './node.ts';

const WORKER_SOURCE = `
  const { blob, port, done } = process.getBuiltinModule('worker_threads').workerData;
  const signal = () => Atomics.notify(done, 0, Atomics.store(done, 0, 1));
  blob.arrayBuffer().then((buffer) => port.postMessage(buffer, [buffer])).then(signal, signal);`;

const WORKER_TIMEOUT_MS = 30_000;

/** Node reads its Blobs only asynchronously, so a worker reads while this thread blocks. */
function readInNode(blob: Blob): Uint8Array {
  const { MessageChannel, receiveMessageOnPort, Worker } = nodeModule('worker_threads');
  const { port1, port2: port } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const options = {
    eval: true,
    execArgv: [],
    workerData: { blob, port, done },
    transferList: [port],
  };
  const worker = new Worker(WORKER_SOURCE, options);
  Atomics.wait(done, 0, 0, WORKER_TIMEOUT_MS);
  const received = receiveMessageOnPort(port1);
  port1.close();
  worker.unref();
  return new Uint8Array(received?.message ?? new ArrayBuffer(0));
}

/** A synchronous request gives only text. The charset x-user-defined makes each byte a character. */
function readInBrowser(blob: Blob): Uint8Array {
  // The leading space keeps a byte order mark from overriding the charset.
  const url = URL.createObjectURL(new Blob([' ', blob]));
  try {
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.overrideMimeType('text/plain; charset=x-user-defined');
    request.send();
    const text = request.responseText;
    return new Uint8Array(text.length - 1).map((_zero, index) => text.charCodeAt(index + 1));
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** As much of a Blob as can be read synchronously. */
function chunksOf(blob: Blob): Uint8Array[] {
  const parts = partsOf(blob);
  if (parts) return parts.flatMap((part) => (isView(part) ? part : chunksOf(part)));

  // This is Node's own Blob. `instanceof` would also match Deno's.
  if (symbolProperty(blob, 'kHandle')) return [readInNode(blob)];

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
