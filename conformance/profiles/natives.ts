// Chromium's own functions, kept before a profile hides them. The traits build on these and on ES5.
import type { HarnessGlobal } from '../runner/protocol.ts';

export const { Blob, DOMException, File, ProgressEvent, Uint8Array, WeakMap } = self;
export const { createObjectURL, revokeObjectURL } = self.URL;
export const { slice } = Blob.prototype;
export const { isView } = ArrayBuffer;
export const atob = self.atob.bind(self);
export const click = self.HTMLElement?.prototype.click;
export const navigation: EventTarget | undefined = Reflect.get(self, 'navigation');

/** A profile also works in a page that is not the matrix's. */
export const harness = (self as Partial<HarnessGlobal>).blobwrightHarness;
