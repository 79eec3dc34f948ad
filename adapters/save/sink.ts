import { isBlob } from '../platform/values.ts';
import { cannotSave, ignore } from './common/errors.ts';
import type { Edit, SaveChunk, SaveOptions, SaveResult } from './common/types.ts';
import { save } from './save.ts';
import { createPipe } from './source/pipe.ts';
import { BATCH_BYTES } from './store/batches.ts';
import { withEdits, type PendingEdit } from './store/positional.ts';
import type { StoreOptions } from './store/store.ts';

/** The options of `createWriteStream`. */
export interface WriteStreamOptions extends SaveOptions {
  /**
   * The size that the file will have, as a number or as a Content-Length. It is the `total` of
   * progress, and any other size at `close` fails the save.
   */
  size?: number | string | null;
}

/** A positional write, as in https://fs.spec.whatwg.org/#api-filesystemwritablefilestream. */
export type WriteCommand = { type: 'write'; data: SaveChunk; position?: number | null } | Edit;

/** Short strings are joined, up to these limits, since sending each one costs more than encoding it. */
const JOINED_WRITES = 128;
const JOINED_LENGTH = 65_536;

const isCommand = (chunk: unknown): chunk is WriteCommand =>
  /^(write|seek|truncate)$/.test(Object(chunk).type) && !isBlob(chunk);

/** Converts as WebIDL does, but refuses what that would turn into 0 or wrap round, such as NaN or -1. */
function byteCount(value: unknown, name: string): number {
  const count = Math.floor(value === null || value === '' ? NaN : Number(value));
  if (count >= 0 && count < Infinity) return count;
  throw new TypeError(`Cannot save: \`${name}\` is ${value}, not a number of bytes`);
}

/** A file's own writable takes a number for its text. It does so for any object too, which we refuse. */
const asChunk = <Chunk>(value: Chunk): Chunk | string =>
  /^(number|boolean|bigint)$/.test(typeof value) ? String(value) : value;

/**
 * A WritableStream calls its sink's `abort` only after the pending write, which may be waiting for a
 * dialog or a reader. So such a save gets its own signal, which fires as soon as the stream is
 * aborted. https://streams.spec.whatwg.org/#ws-default-controller-signal
 */
function promptAborter({
  handle,
  live,
  picker,
  signal,
  to,
}: SaveOptions): AbortController | undefined {
  const mayWait = handle || live || picker || to;
  if (!mayWait || signal?.aborted || typeof AbortController !== 'function') return undefined;
  return new AbortController();
}

function forwardAbort(
  from: AbortSignal | undefined,
  to: AbortController,
  until: Promise<unknown>,
): void {
  const abort = (): void => to.abort(from!.reason);
  from?.addEventListener('abort', abort);
  until.catch(ignore).then(() => from?.removeEventListener('abort', abort));
}

/** What a WritableStream needs to save its chunks as a file, and the promise of that save. */
export function createSink(
  name: string,
  options: WriteStreamOptions,
): { sink: UnderlyingSink<SaveChunk | WriteCommand>; result: Promise<SaveResult> } {
  const { onProgress } = options;
  const size = options.size == null ? undefined : byteCount(options.size, 'size');
  const pipe = createPipe(size);
  const aborter = promptAborter(options);
  const edits: PendingEdit[] = [];
  /** The number of bytes written so far, including those since overwritten. */
  let written = 0;
  let position = 0;
  let fileSize = 0;
  let largestSize = 0;
  /** Not if someone sees each write. */
  const joinsStrings = !onProgress && !options.live && !options.to;
  let joined: string[] = [];
  let joinedLength = 0;
  let endsInHighSurrogate = false;

  const saveOptions: Omit<StoreOptions, 'name'> = {
    ...options,
    size,
    signal: aborter?.signal || options.signal,
    wrapStore: (store, file) => withEdits(store, edits, file),
    isSparse: () => largestSize > BATCH_BYTES,
    onProgress({ loaded }) {
      position += loaded - written;
      written = loaded;
      fileSize = Math.max(fileSize, position);
      largestSize = Math.max(largestSize, fileSize);
      onProgress?.({ loaded: Math.min(loaded, size ?? loaded), total: size });
    },
  };
  const result = save(pipe.source, name, saveOptions);

  // If the save has failed, the write rejects with its error.
  async function passOn(chunk: SaveChunk): Promise<void> {
    endsInHighSurrogate = typeof chunk === 'string' && /[\ud800-\udbff]/.test(chunk.slice(-1));
    if (!(await pipe.put(chunk))) await result;
  }

  async function passOnJoined(): Promise<void> {
    if (joined.length === 0) return;
    const text = joined.join('');
    joined = [];
    joinedLength = 0;
    await passOn(text);
  }

  async function perform(command: WriteCommand): Promise<void> {
    if (command.type === 'write' && command.position == null) {
      await passOnJoined();
      return passOn(asChunk(command.data));
    }
    // A BOM is added only if the data has none, so the caller could not know the positions.
    if (options.bom || options.live || options.to)
      throw new TypeError(
        'Cannot save: positional writes cannot be used with `bom`, `live` or `to`',
      );
    await passOnJoined();
    // The encoder holds back a high surrogate until other data shows that it stands alone.
    if (endsInHighSurrogate) await passOn(new Uint8Array(0));

    let target: number;
    if (command.type === 'truncate') {
      fileSize = byteCount(command.size, 'size');
      largestSize = Math.max(largestSize, fileSize);
      edits.push({ after: written, edit: { type: 'truncate', size: fileSize } });
      target = Math.min(position, fileSize);
    } else {
      target = byteCount(command.position, 'position');
    }
    if (target !== position)
      edits.push({ after: written, edit: { type: 'seek', position: target } });
    position = target;
    if (command.type === 'write') await passOn(asChunk(command.data));
  }

  async function fail(error: unknown): Promise<void> {
    pipe.fail(error);
    await result;
  }

  const sink: UnderlyingSink<SaveChunk | WriteCommand> = {
    start(controller) {
      result.catch((error) => controller.error(error));
      if (!aborter) return;
      forwardAbort(options.signal, aborter, result);
      forwardAbort(controller.signal, aborter, result);
    },
    write(given) {
      const chunk = asChunk(given);
      if (typeof chunk === 'string' && joinsStrings) {
        joinedLength += chunk.length;
        const isFull = joined.push(chunk) === JOINED_WRITES || joinedLength > JOINED_LENGTH;
        return isFull ? passOnJoined() : undefined;
      }
      return isCommand(chunk)
        ? perform(chunk).catch(fail)
        : passOnJoined().then(() => passOn(chunk));
    },
    async close() {
      await passOnJoined();
      if (size !== undefined && size !== fileSize) {
        const why = `\`size\` is ${size}, but ${fileSize} bytes were written`;
        return fail(new TypeError(`Cannot save: ${why}`));
      }
      pipe.close();
      await result;
    },
    abort(reason) {
      const error = reason ?? cannotSave('the stream was aborted', 'AbortError');
      aborter?.abort(error);
      return fail(error).catch(ignore);
    },
  };
  return { sink, result };
}
