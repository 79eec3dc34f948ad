import type { Edit } from './types.ts';

/** What a FileSystemWritableFileStream has beyond a WritableStream. */
export interface FileStreamMethods<Chunk> {
  write(chunk: Chunk): Promise<void>;
  seek(position: number): Promise<void>;
  truncate(size: number): Promise<void>;
}

/** Adds the methods of https://fs.spec.whatwg.org/#api-filesystemwritablefilestream to a stream. */
export function withFileStreamMethods<Chunk>(
  stream: WritableStream<Chunk | Edit>,
): WritableStream<Chunk | Edit> & FileStreamMethods<Chunk | Edit> {
  async function write(chunk: Chunk | Edit): Promise<void> {
    const writer = stream.getWriter();
    const writing = writer.write(chunk);
    writer.releaseLock();
    return writing;
  }
  return Object.assign(stream, {
    write,
    seek: (position: number) => write({ type: 'seek', position }),
    truncate: (size: number) => write({ type: 'truncate', size }),
  });
}
