import { brandOf } from '../platform/brand.ts';
import { needsSaveAsCommand } from '../platform/save-as-command.ts';
import { throwIfAborted } from '../platform/task.ts';
import { abortable } from './abortable.ts';
import { chunkSource, type ChunkSource } from './chunk-source.ts';
import { deliver, requireRoute, started } from './deliver.ts';
import { fileWriter } from './file-writer.ts';
import { httpError } from './http-error.ts';
import { ignore } from './ignore.ts';
import { defaultName, typeFromName } from './media-types.ts';
import { nameOfResponse } from './name-of-response.ts';
import { pickerSink, type PickerSink } from './picker-sink.ts';
import { safeFileName } from './safe-file-name.ts';
import { saveWithCommand } from './save-with-command.ts';
import { isUTF8 } from './text-encoder.ts';
import type { SaveData, SaveOptions, SaveResult, Sink } from './types.ts';
import {
  isCanvas,
  isResponse,
  isThenable,
  isWholeData,
  wholeBlob,
  withMark,
} from './whole-blob.ts';

/** What a Response says of its file. */
function describe(data: Response): { name?: string; type?: string; total?: number } {
  const header = (name: string): string | null => data.headers.get(name);
  return {
    name: nameOfResponse(data.url, header('content-disposition')),
    type: header('content-type') || undefined,
    total: (!header('content-encoding') && Number(header('content-length'))) || undefined,
  };
}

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
  const { signal, onProgress } = options;
  let picking: Promise<PickerSink | undefined> | undefined;
  let source: ChunkSource | undefined;
  let writer: Sink<unknown> | undefined;
  const pick = (name: string): typeof picking =>
    (picking ||= options.picker ? pickerSink(safeFileName(name)) : undefined);

  try {
    throwIfAborted(signal);
    if (name != null && typeof name !== 'string')
      throw new TypeError('Cannot save: the name is no string');
    // The picker needs the gesture, which may be over when the data comes.
    if (isThenable<SaveData>(data))
      data = (await abortable(Promise.all([data, name && pick(name)]), signal))[0];
    if (isResponse(data) && !data.ok) throw httpError(data.url, data.status, await data.text());
    const own = isResponse(data) ? describe(data) : (Object(data) as File & { total?: number });
    if (isResponse(data) && !data.body) data = await data.blob();
    source = chunkSource(data);
    if (!source && !isWholeData(data))
      throw new TypeError(`Cannot save: ${brandOf(data)} is not text, bytes or a stream`);

    const ownType = options.type || own.type;
    name = safeFileName(
      name || own.name || defaultName(isCanvas(data) ? ownType || 'image/png' : ownType),
    );
    const type = ownType || typeFromName(name) || '';
    options = { ...options, type };
    if (
      typeof data === 'string' &&
      needsSaveAsCommand() &&
      isUTF8(options.encoding) &&
      saveWithCommand(withMark(data, options.bom), name)
    ) {
      return started(name, 'execCommand');
    }
    requireRoute(options.fallback);

    if (source) {
      writer = await fileWriter(name, options, own.total, await abortable(pick(name), signal));
      for (let next; !(next = await abortable(source.read(), signal)).done;)
        await writer.write(next.value);
      return await writer.close();
    }
    let blob = wholeBlob(data, options);
    if (isThenable<Blob>(blob)) blob = await blob;
    const picked = pick(name) && (await abortable(picking, signal));
    if (picked) await abortable(picked.write(blob), signal);
    onProgress?.({ loaded: blob.size, total: blob.size });
    return await (picked ? picked.close() : deliver(blob, name, options));
  } catch (error) {
    // Data and a picked file that come after the failure are let go too.
    Promise.resolve(data)
      .then((late) => (source || chunkSource(late))?.cancel(error))
      .catch(ignore);
    if (writer) await writer.abort();
    else picking?.then((picked) => picked?.abort(), ignore);
    throw error;
  }
}
