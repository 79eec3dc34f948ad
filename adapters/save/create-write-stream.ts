import { cannotSave } from './common/errors.ts';
import { withFileStreamMethods, type FileStreamMethods } from './common/file-stream-methods.ts';
import type { SaveChunk, SaveResult } from './common/types.ts';
import { createSink, type WriteCommand, type WriteStreamOptions } from './sink.ts';

/** A stream that is saved as a file, with the methods of a FileSystemWritableFileStream. */
export type SaveStream = WritableStream<SaveChunk | WriteCommand> &
  FileStreamMethods<SaveChunk | WriteCommand> & {
    /** Settles as `save` does. */
    result: Promise<SaveResult>;
  };

/**
 * A stream whose chunks become a file, in bounded memory. Closing it saves the file; aborting it
 * saves nothing. A chunk's buffer may be reused once its `write` has resolved.
 *
 * @example
 * await response.body.pipeTo(createWriteStream('backup.tar'));
 */
export function createWriteStream(name: string, options: WriteStreamOptions = {}): SaveStream {
  if (typeof WritableStream === 'undefined') {
    throw cannotSave('this engine has no WritableStream; load blobwright/es5 first');
  }
  const { sink, result } = createSink(name, options);
  return Object.assign(withFileStreamMethods(new WritableStream(sink)), { result });
}
