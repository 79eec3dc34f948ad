import type { ChunkSource } from '../chunk-source.ts';
import { ignore } from '../ignore.ts';

/** Reads an array or a FileList. */
export function listSource(list: ArrayLike<unknown>): ChunkSource {
  let index = 0;
  return {
    read: async () => ({ done: index >= list.length, value: list[index++] }),
    cancel: ignore,
  };
}
