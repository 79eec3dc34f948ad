// Blobs that the engine copies, stores or takes in.
import { defineCase } from '../kit/define.ts';
import { bytesIn, viewOf } from '../kit/read-back.ts';
import { MEDIUM, pixel, sampleBlob, sampleBytes } from '../kit/samples.ts';
import type { CaseContext, CaseOptions, Need } from '../kit/types.ts';
import { addElement, inPage, runOnce, withBytes } from './common.ts';

type Clone = <T>(t: CaseContext, value: T) => T | Promise<T>;

function defineCloning(way: string, needs: Need[], clone: Clone): void {
  const options: CaseOptions = runOnce(withBytes('blob-section', ...needs));

  defineCase(`blob.clone/keeps-a-blob-through-${way}`, options, async (t) => {
    const { blob } = await clone(t, { blob: sampleBlob(MEDIUM, 'a/b') });
    t.equal([blob instanceof Blob, blob.size, blob.type], [true, MEDIUM, 'a/b']);
    t.equal(await viewOf(blob), sampleBytes(MEDIUM));
  });

  defineCase(`blob.clone/keeps-a-file-through-${way}`, options, async (t) => {
    const file = await clone(t, new File([sampleBytes(3)], 'é.bin', { lastModified: 5000 }));
    t.equal([file instanceof File, file.name, file.lastModified], [true, 'é.bin', 5000]);
    t.equal(await viewOf(file), [0, 1, 2]);
  });
}

function echoOf<T>(
  sender: MessagePort | Worker,
  receiver: MessagePort | Worker,
  value: T,
): Promise<T> {
  return new Promise((resolve) => {
    receiver.onmessage = (event: MessageEvent) => resolve(event.data);
    sender.postMessage(value);
  });
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

defineCloning('structured-clone', ['structured-clone'], (_t, value) => structuredClone(value));

defineCloning('a-message-channel', ['message-channel'], (t, value) => {
  const { port1, port2 } = new MessageChannel();
  t.cleanUp(() => port1.close());
  return echoOf(port1, port2, value);
});

defineCloning('the-window', ['rendering'], (t, value) => {
  t.cleanUp(() => (window.onmessage = null));
  return new Promise((resolve) => {
    // Polyfills of timers post texts to the window.
    window.onmessage = ({ data }) => typeof data === 'object' && resolve(data);
    window.postMessage(value, '*');
  });
});

defineCloning('a-worker', ['start-workers', 'document'], async (t, value) => {
  const url = await t.host.route({
    headers: { 'Content-Type': 'text/javascript' },
    body: 'onmessage = function (event) { postMessage(event.data); };',
  });
  const worker = new Worker(url);
  t.cleanUp(() => worker.terminate());
  return echoOf(worker, worker, value);
});

defineCloning('indexed-db', ['indexed-db'], async (t, value) => {
  const opening = indexedDB.open('blobwright-case-' + Math.random(), 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore('values');
  const database = await resultOf(opening);
  t.cleanUp(() => {
    database.close();
    indexedDB.deleteDatabase(database.name);
  });
  const store = (mode: IDBTransactionMode): IDBObjectStore =>
    database.transaction('values', mode).objectStore('values');
  await resultOf(store('readwrite').put(value, 'key'));
  return resultOf(store('readonly').get('key'));
});

defineCase(
  'blob.elements/becomes-an-image-bitmap',
  inPage('blob-section', 'rendering', 'image-bitmap'),
  async (t) => {
    t.equal((await createImageBitmap(pixel())).width, 1);
  },
);

defineCase(
  'blob.elements/puts-a-file-into-an-input',
  inPage('filelist-section', 'data-transfer'),
  async (t) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([sampleBytes(3)], 'a.bin'));
    const files = addElement(t, 'input', { type: 'file', files: transfer.files }).files!;
    t.equal([files.length, files.item(0)!.name], [1, 'a.bin']);
    t.equal(await viewOf(files[0]!), [0, 1, 2]);
  },
);

defineCase(
  'blob.constructor/takes-parts-of-another-frame',
  inPage('constructorBlob', 'rendering'),
  async (t) => {
    const frame = addElement(t, 'iframe').contentWindow as Window & typeof globalThis;
    const view = new frame.Uint8Array([1, 2]);
    t.equal(await bytesIn(new Blob([view.buffer, view.subarray(1)])), [1, 2, 2]);
  },
);
