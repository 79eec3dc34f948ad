/** The property that marks each function that a copy of Blobwright has installed. */
export const POLYFILL_MARK = '__blobwright';

/** The mark's value: one patch of a property. Patches can be stacked, and undone in any order. */
export interface Layer {
  below: PropertyDescriptor | undefined;
  /** The global that a method of Blob was made for. */
  scope?: object;
  undone?: boolean;
}

export function layerOf(value: unknown): Layer | undefined {
  return Object(value)[POLYFILL_MARK];
}

/** The engine's own method beneath any of our patches, if there is one. */
export function engineMethod<T>(method: T): T | undefined {
  const layer = layerOf(method);
  return layer ? engineMethod(layer.below?.value) : method;
}

/**
 * The value, unless Blobwright installed it. A polyfill of today's API builds on the vendor API and
 * the other way round, so each must see only what the engine itself has, or they would loop.
 */
export function unlessPolyfill<T>(value: T): T | undefined {
  return POLYFILL_MARK in Object(value) ? undefined : value;
}

/** A piece of a polyfilled Blob: a private copy of some bytes, or a Blob of the engine's own. */
export type Part = Uint8Array<ArrayBuffer> | Blob;

/** A plain name, since old engines have no Symbol or WeakMap, and copies of Blobwright share it. */
export const PARTS = '__blobwrightParts';

/** The parts of a polyfilled Blob, which the engine's APIs cannot read; undefined for other values. */
export function partsOf(blob: unknown): Part[] | undefined {
  return Object(blob)[PARTS];
}

/** The start of the UUID in a polyfilled object URL. Only the registry can resolve such a URL. */
export const SCRIPT_UUID_START = '00000000-0000';

export function isScriptURL(url: string): boolean {
  return url.indexOf(SCRIPT_UUID_START) > 0;
}
