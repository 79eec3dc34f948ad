import type { SaveChunk } from '../common/types.ts';
import { ignore } from '../common/errors.ts';
import { asStream, type Step } from './stream.ts';

/** Passes chunks from a writer to a reader, one at a time. */
export interface Pipe {
  source: ReadableStream<SaveChunk>;
  /** Resolves to true once the reader is done with the chunk, or to false if the reader has cancelled. */
  put(chunk: SaveChunk): Promise<boolean>;
  close(): void;
  fail(reason: unknown): void;
}

/** A ReadableStream would do, but Firefox is slow to free the chunks that pass through one. */
export function createPipe(size?: number): Pipe {
  let offered: (() => Step) | undefined;
  let wakeReader: () => void = ignore;
  let wakeWriter: () => void = ignore;
  let isOpen = true;

  async function read(): Promise<Step> {
    if (!offered) {
      wakeWriter();
      await new Promise<void>((resolve) => (wakeReader = resolve));
    }
    const take = offered!;
    offered = undefined;
    return take();
  }

  function cancel(): void {
    isOpen = false;
    wakeWriter();
  }

  function offer(take: () => Step): void {
    offered = take;
    wakeReader();
  }

  return {
    source: asStream({ read, cancel, size }),
    async put(value) {
      offer(() => ({ value }));
      if (isOpen) await new Promise<void>((resolve) => (wakeWriter = resolve));
      return isOpen;
    },
    close: () => offer(() => ({ done: true })),
    fail: (reason) =>
      offer(() => {
        throw reason;
      }),
  };
}
