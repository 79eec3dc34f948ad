import { isBlob } from '../../platform/is-blob.ts';
import { globalScope } from '../../platform/scope.ts';
import { abortable } from '../abortable.ts';
import { startsWithMark } from '../byte-order-mark.ts';
import { cannotSave } from '../cannot-save.ts';
import { chunkEncoder } from './chunk-encoder.ts';
import { ignore } from '../ignore.ts';
import { memorySink } from './memory-sink.ts';
import { serviceWorkerSink } from './service-worker-sink.ts';
import { openSpillFolder } from './spill-folder.ts';
import { spillSink } from './spill-sink.ts';
import { encoderFor } from '../text-encoder.ts';
import type { SaveOptions, Sink } from '../types.ts';

/** Chunks are copied into one batch of this size. A file that fits needs no temporary storage. */
const BATCH_BYTES = 4 * 1024 * 1024;

function refuseChangedFile(): never {
  throw cannotSave('a file has changed', 'NotReadableError');
}

/** Turns chunks of text or bytes into one file: the `picked` one, else a download. */
export async function fileWriter(
  name: string,
  options: SaveOptions,
  total?: number,
  picked?: Sink,
): Promise<Sink<unknown>> {
  const { encoding, onProgress, serviceWorker, signal } = options;
  const encode = await encoderFor(encoding);
  const toBytes = chunkEncoder(encode, encoding);
  let mark = options.bom && encode('\ufeff');
  const spillFolder = await openSpillFolder().catch(ignore);
  const batch = new Uint8Array(BATCH_BYTES);
  let sink = picked;
  let filled = 0;
  let loaded = 0;

  const largeFileSink = async (): Promise<Sink | '' | undefined> =>
    (spillFolder && (await spillSink(spillFolder, name, options).catch(ignore))) ||
    (serviceWorker &&
      globalScope.document &&
      navigator.serviceWorker &&
      serviceWorkerSink(serviceWorker, name));

  async function flush(): Promise<void> {
    sink ||=
      (filled === BATCH_BYTES && (await largeFileSink())) || memorySink(name, options, total);
    const bytes = batch.subarray(0, filled);
    if (mark && !startsWithMark(bytes)) await abortable(sink.write(mark), signal);
    mark = false;
    filled = 0;
    await abortable(sink.write(bytes), signal);
  }

  async function append(bytes: Uint8Array): Promise<void> {
    for (let offset = 0; offset < bytes.length;) {
      const part = bytes.subarray(offset, offset + BATCH_BYTES - filled);
      batch.set(part, filled);
      offset += part.length;
      filled += part.length;
      loaded += part.length;
      if (filled === BATCH_BYTES) await flush();
      onProgress?.({ loaded, total });
    }
  }

  async function appendBlob(blob: Blob): Promise<void> {
    const end = loaded + blob.size;
    const reader = blob.stream().getReader();
    for (let next; !(next = await reader.read().catch(refuseChangedFile)).done;) {
      await append(toBytes(next.value));
    }
    // Firefox reads a changed file as it is now.
    if (loaded !== end) refuseChangedFile();
  }

  return {
    write: (chunk) => (isBlob(chunk) ? appendBlob(chunk) : append(toBytes(chunk))),
    close: () =>
      append(toBytes('', true))
        .then(flush)
        .then(() => sink!.close()),
    abort: () => sink?.abort(),
  };
}
