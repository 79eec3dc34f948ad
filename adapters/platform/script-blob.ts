/** A piece of a Blob in script: bytes that nothing else holds, or a Blob of the engine's own. */
export type Part = Uint8Array<ArrayBuffer> | Blob;

/** A plain name, since old engines have no Symbol or WeakMap, and copies of Blobwright share it. */
export const PARTS = '__blobwrightParts';

/** The parts of a Blob in script, which no API of the engine can read; undefined for all else. */
export function partsOf(blob: unknown): Part[] | undefined {
  return Object(blob)[PARTS];
}
