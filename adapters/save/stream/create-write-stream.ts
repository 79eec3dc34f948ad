import { cannotSave } from '../cannot-save.ts';
import { ignore } from '../ignore.ts';
import { save } from '../save.ts';
import type { SaveChunk, SaveOptions, SaveResult } from '../types.ts';

/** The options of `createWriteStream`. */
export interface WriteStreamOptions extends SaveOptions {
  /** How many bytes will be written. It is the `total` of progress, and any other count fails the save. */
  size?: number;
}

/** A stream that is saved as a file. `result` settles as `save` does. */
export type SaveStream = WritableStream<SaveChunk> & { result: Promise<SaveResult> };

/**
 * A stream whose chunks become a file, in bounded memory. Closing it saves the file; aborting it
 * leaves nothing behind. A chunk's buffer may be reused once its `write` has resolved.
 *
 * @example
 * await response.body.pipeTo(createWriteStream('backup.tar'));
 */
export function createWriteStream(name: string, options: WriteStreamOptions = {}): SaveStream {
  if (typeof WritableStream === 'undefined')
    throw cannotSave('no WritableStream; load blobwright/es5');
  const { size, onProgress } = options;
  let written = 0;
  let feed: ReadableStreamDefaultController<SaveChunk>;
  let endWrite: ((outcome?: Promise<unknown>) => void) | undefined;

  // With no queue, `save` pulls just when it is done with the chunk before.
  const source = new ReadableStream<SaveChunk>(
    { start: (controller) => (feed = controller), pull: () => endWrite?.() },
    { highWaterMark: 0 },
  );
  const result = save(source, name, {
    ...options,
    onProgress({ loaded }) {
      written = loaded;
      onProgress?.({ loaded, total: size });
    },
  });

  const stream = new WritableStream<SaveChunk>({
    start(controller) {
      result.catch((error) => {
        controller.error(error);
        endWrite?.(result);
      });
    },
    write: (chunk) =>
      new Promise((resolve) => {
        endWrite = resolve;
        feed.enqueue(chunk);
      }).then(ignore, () => result.then(ignore)),
    close() {
      if (size === undefined || size === written) feed.close();
      else
        feed.error(
          new TypeError(`Cannot save: \`size\` is ${size}, but ${written} bytes were written`),
        );
      return result.then(ignore);
    },
    abort(reason) {
      feed.error(reason ?? cannotSave('the stream was aborted', 'AbortError'));
      return result.then(ignore, ignore);
    },
  });
  return Object.assign(stream, { result });
}
