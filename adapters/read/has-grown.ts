import { releaseBytes, slicesHideGrowth } from '../platform/firefox.ts';

/** Whether a file has grown on disk. In Firefox 153 slices end at the old size, but a stream goes on. */
export async function hasGrown(blob: Blob, signal?: AbortSignal): Promise<boolean> {
  if (!slicesHideGrowth(blob) || !blob.stream) return false;
  const reader = blob.stream().getReader();
  let length = 0;
  while (length <= blob.size && !signal?.aborted) {
    const { value } = await reader.read();
    if (!value) break;
    length += value.length;
    releaseBytes(value);
  }
  await reader.cancel();
  return length > blob.size;
}
