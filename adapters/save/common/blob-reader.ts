import { isFirefox } from '../../platform/firefox.ts';
import { fileChanged, ignore } from './errors.ts';
import { readSlice } from './read-slice.ts';
import type { ByteReader } from './types.ts';

const SLICE_BYTES = 4_194_304; // 4 MiB

function sliceReader(blob: Blob): { read(): Promise<{ value?: Uint8Array }> } {
  let end = 0;
  return {
    async read() {
      const start = end;
      if (start >= blob.size) return {};
      end += SLICE_BYTES;
      const buffer = await blob.slice?.(start, end).arrayBuffer?.();
      if (buffer) return { value: new Uint8Array(buffer) };
      return new Promise((resolve) => readSlice(blob, start, end, (value) => resolve({ value })));
    },
  };
}

/** Reads a Blob in bounded memory. Fails if its file has changed on disk. */
export function blobReader(blob: Blob): ByteReader {
  const { size } = blob;
  // WebKit's stream reads the whole Blob at once, but Firefox's slices hide that a file has grown.
  const canStream = size <= SLICE_BYTES || isFirefox();
  const reader = (canStream && blob.stream?.().getReader()) || sliceReader(blob);
  let left = size;
  return {
    async read() {
      const { value } = await reader.read().catch(() => Promise.reject(fileChanged()));
      // Firefox reads a changed file as it is now.
      if (!value && left) throw fileChanged();
      left -= value?.length ?? 0;
      return value;
    },
    cancel: ignore,
    size,
  };
}
