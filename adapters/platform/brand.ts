/** The class name of a value, such as `Blob`. Unlike `instanceof`, it holds across frames. */
export function brandOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
