/** The class name of a value, such as `Blob`. Unlike `instanceof`, it holds across frames. */
export function brandOf(value: unknown): string {
  // No global is looked up: that is slow in a jsdom window, and this runs for each part of a Blob.
  return {}.toString.call(value).slice(8, -1);
}
