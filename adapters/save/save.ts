import { brandOf } from '../platform/brand.ts';
import { needsSaveAsCommand } from '../platform/save-as-command.ts';
import { throwIfAborted } from '../platform/task.ts';
import { abortable } from './abortable.ts';
import { chunkSource, type ChunkSource } from './stream/chunk-source.ts';
import { isCanvas, isResponse, isThenable, isWholeData } from './data-kinds.ts';
import { deliver, requireRoute, started } from './deliver.ts';
import { fileWriter } from './stream/file-writer.ts';
import { rejectResponse } from './http-error.ts';
import { ignore } from './ignore.ts';
import { defaultName, typeFromName } from './media-types.ts';
import { pickerSink, type PickerSink } from './stream/picker-sink.ts';
import { safeFileName } from './safe-file-name.ts';
import { saveWithCommand } from './save-with-command.ts';
import { isUTF8 } from './text-encoder.ts';
import type { SaveData, SaveOptions, SaveResult, Sink } from './types.ts';
import { wholeBlob, withMark } from './whole-blob.ts';

/**
 * Saves data as a file. A lone save starts within the user's gesture; further ones wait their turn,
 * so that none is dropped. Streams of any size are saved in bounded memory.
 *
 * @example
 * const { status } = await save('id,name\n1,Zoë\n', 'people.csv', { bom: true });
 */
export async function save(
  data: SaveData | PromiseLike<SaveData>,
  name?: string,
  options: SaveOptions = {},
): Promise<SaveResult> {
  const { signal } = options;
  let type: string | null | undefined = options.type;
  let total: number | undefined;
  let picking: Promise<PickerSink | undefined> | undefined;
  let source: ChunkSource | undefined;
  let writer: Sink<unknown> | undefined;
  const pick = (name: string): typeof picking =>
    (picking ||= options.picker ? pickerSink(safeFileName(name)) : undefined);

  // Nothing is awaited that is at hand, since that would lose the gesture.
  try {
    throwIfAborted(signal);
    if (name && typeof name !== 'string') throw new TypeError('Cannot save: the name is no string');
    if (isThenable<SaveData>(data)) {
      data = (await abortable(Promise.all([data, name && pick(name)]), signal))[0];
    }
    if (isResponse(data)) {
      const { headers } = data;
      if (!data.ok) await rejectResponse(data);
      type ||= headers.get('content-type');
      if (!headers.get('content-encoding'))
        total = Number(headers.get('content-length')) || undefined;
      if (!data.body || data.bodyUsed) data = await data.blob();
    }
    source = chunkSource(data);
    if (!source && !isWholeData(data)) {
      throw new TypeError(`Cannot save: ${brandOf(data)} is not text, bytes or a stream`);
    }

    type ||= (data as Blob).type;
    name = safeFileName(
      name || (data as File).name || defaultName(type || (isCanvas(data) ? 'image/png' : '')),
    );
    options = { ...options, type: type || typeFromName(name) };
    if (typeof data === 'string' && needsSaveAsCommand() && isUTF8(options.encoding)) {
      if (saveWithCommand(withMark(data, options.bom), name)) return started(name, 'execCommand');
    }
    requireRoute(options.fallback);

    if (source) {
      writer = await fileWriter(name, options, total, await abortable(pick(name), signal));
      for (let next; !(next = await abortable(source.read(), signal)).done;) {
        await writer.write(next.value);
      }
      return await writer.close();
    }
    let blob = wholeBlob(data, options);
    if (isThenable<Blob>(blob)) blob = await blob;
    const picked = pick(name) && (await abortable(picking, signal));
    if (picked) await abortable(picked.write(blob), signal);
    options.onProgress?.({ loaded: blob.size, total: blob.size });
    return await (picked ? picked.close() : deliver(blob, name, options));
  } catch (error) {
    // Data and a picked file that come after the failure are let go too.
    Promise.resolve(data)
      .then((late) => (source || chunkSource(late))?.cancel(error))
      .catch(ignore);
    picking?.then((picked) => writer || picked?.abort(), ignore);
    await writer?.abort();
    throw error;
  }
}
