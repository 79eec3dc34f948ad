import { cannotSave, ignore } from './common/errors.ts';
import type { SaveChunk, SaveOptions, SaveResult } from './common/types.ts';
import { save } from './save.ts';
import { createPipe } from './source/pipe.ts';

/** The options of `createWriteStream`. */
export interface WriteStreamOptions extends SaveOptions {
  /** How many bytes will be written. It is the `total` of progress, and any other count fails the save. */
  size?: number;
}

/** A stream that is saved as a file. `result` settles as `save` does. */
export type SaveStream = WritableStream<SaveChunk> & { result: Promise<SaveResult> };

/** Short texts are joined, since passing one on costs more than its bytes do. These bound a join. */
const JOINED_WRITES = 128;
const JOINED_LENGTH = 2 ** 16;

/**
 * A stream whose chunks become a file, in bounded memory. Closing it saves the file; aborting it
 * leaves nothing behind. A chunk's buffer may be reused once its `write` has resolved.
 *
 * @example
 * await response.body.pipeTo(createWriteStream('backup.tar'));
 */
export function createWriteStream(name: string, options: WriteStreamOptions = {}): SaveStream {
  if (typeof WritableStream === 'undefined') {
    throw cannotSave('this engine has no WritableStream; load blobwright/es5 first');
  }
  const { size, onProgress } = options;
  const pipe = createPipe(size);
  let written = 0;
  let joined: string[] = [];
  let joinedLength = 0;

  const wrongSize = (): Error =>
    new TypeError(`Cannot save: \`size\` is ${size}, but ${written} bytes were written`);
  const result = save(pipe.source, name, {
    ...options,
    onProgress(progress) {
      written = progress.loaded;
      if (written > size!) throw wrongSize();
      onProgress?.(progress);
    },
  });

  // A write that fails tells of the save's own error.
  async function passOn(chunk: SaveChunk): Promise<void> {
    if (!(await pipe.put(chunk))) await result;
  }

  async function passOnJoined(): Promise<void> {
    if (joined.length === 0) return;
    const text = joined.join('');
    joined = [];
    joinedLength = 0;
    await passOn(text);
  }

  const stream = new WritableStream<SaveChunk>({
    start(controller) {
      result.catch((error) => controller.error(error));
    },
    write(chunk) {
      // Who follows progress hears of each chunk.
      if (typeof chunk !== 'string' || onProgress) return passOnJoined().then(() => passOn(chunk));
      joinedLength += chunk.length;
      const isFull = joined.push(chunk) === JOINED_WRITES || joinedLength > JOINED_LENGTH;
      return isFull ? passOnJoined() : undefined;
    },
    async close() {
      await passOnJoined();
      if (size === undefined || size === written) pipe.close();
      else pipe.fail(wrongSize());
      await result;
    },
    abort(reason) {
      pipe.fail(reason ?? cannotSave('the stream was aborted', 'AbortError'));
      return result.then(ignore, ignore);
    },
  });
  return Object.assign(stream, { result });
}
