import { vendorSlice } from '../platform/vendor.ts';

/** WebIDL's `[Clamp] long long`, counted from the end if negative, and kept within the Blob. */
export function positionIn(size: number, value: unknown, otherwise: number): number {
  if (value === undefined) return otherwise;
  const number = +(value as number) || 0;
  // Halves round to the even neighbour.
  const index = Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
  // `|| 0` turns -0 into 0: Node 20 aborts the process on it.
  return index < 0 ? Math.max(size + index, 0) : Math.min(index || 0, size);
}

/** Slices a native Blob with whichever method it has. The positions must be within the Blob. */
export function sliceRange(
  blob: Blob,
  unprefixed: Blob['slice'] | undefined,
  start: number,
  end: number,
  type: string,
): Blob {
  const slice = vendorSlice(blob) || unprefixed!;
  const length = Math.max(end - start, 0);
  const part = slice.call(blob, start, start + length, type);
  // Firefox 4, Chrome 10 and Opera 11 take a length where later engines take the end.
  return part.size > length ? slice.call(blob, start, length, type) : part;
}
