import { engineMethod, unlessPolyfill } from './marks.ts';
import { globalScope, type Scope } from './scope.ts';

/** The API that `new Blob()` replaced. `append` takes no typed-array view. */
export interface VendorBlobBuilder {
  append(part: string | ArrayBuffer | Blob, endings?: EndingType): void;
  getBlob(type?: string): Blob;
}

type ObjectURLs = Pick<typeof URL, 'createObjectURL' | 'revokeObjectURL'>;

/** The first of the named members that the engine itself provides. */
export function vendorMember<T>(owner: object | undefined, ...names: string[]): T | undefined {
  return names.map((name) => Object(owner)[name]).filter(unlessPolyfill)[0];
}

export function vendorBlobBuilder(scope: Scope): (new () => VendorBlobBuilder) | undefined {
  return vendorMember(scope, 'BlobBuilder', 'WebKitBlobBuilder', 'MozBlobBuilder', 'MSBlobBuilder');
}

/** The prefixed `slice`, which takes `(start, end, type)`. */
export function vendorSlice(blob: Blob): Blob['slice'] | undefined {
  return vendorMember(blob, 'webkitSlice', 'mozSlice');
}

/** `URL`, or `webkitURL` where only that can make object URLs. */
export function objectURLs(scope: Scope = globalScope): ObjectURLs | undefined {
  const { URL, webkitURL } = scope as { URL?: Partial<ObjectURLs>; webkitURL?: ObjectURLs };
  const owner = URL?.createObjectURL ? (URL as ObjectURLs) : webkitURL;
  return owner?.createObjectURL ? owner : undefined;
}

/** The `msSaveBlob` of IE 10, IE 11 and EdgeHTML. Call it on `navigator`. */
export function vendorSaveBlob(
  scope: Scope = globalScope,
): ((blob: Blob, name: string) => boolean) | undefined {
  return vendorMember(scope.navigator, 'msSaveBlob');
}

// Detecting the next two faults would take a request, which a probe must not make.

/** Whether XMLHttpRequest sends a Blob as an empty body, as in Android 4 and PhantomJS 1.9. */
export function sendsEmptyBlobs(scope: Scope): boolean {
  return !!vendorMember(scope, 'WebKitBlobBuilder');
}

/** Whether XMLHttpRequest fails on an object URL with a fragment, as in WebKit up to Safari 10. */
export function failsOnFragments({ navigator }: Scope): boolean {
  return /AppleWebKit\/(53[48]|602)\./.test(navigator.userAgent);
}

/**
 * Whether a request for an object URL ignores its `Range` header, as before Firefox 118.
 * https://bugzilla.mozilla.org/show_bug.cgi?id=1784880
 */
export function ignoresRanges({ navigator }: Scope): boolean {
  return parseInt(navigator.userAgent.split('Firefox/')[1]!) < 118;
}

/** Encodes a canvas with a prefixed method, if it has one that honours these arguments. */
export function vendorCanvasBlob(
  canvas: HTMLCanvasElement,
  type: string,
  quality: unknown,
): Blob | undefined {
  // Neither takes a quality, and `msToBlob` writes only PNG.
  if (quality !== undefined) return undefined;
  const names = type === 'image/png' ? ['mozGetAsFile', 'msToBlob'] : ['mozGetAsFile'];
  return vendorMember<(name: string, type: string) => Blob>(canvas, ...names)?.call(
    canvas,
    '',
    type,
  );
}

/** The engine's own `webkitRequestFileSystem`, which only Chromium has. */
export function vendorFileSystem(scope: Scope): unknown {
  return engineMethod(Object(scope).webkitRequestFileSystem);
}

/** The file or folder behind a dropped item. It works only while the event is being dispatched. */
export function entryOf(item: DataTransferItem): FileSystemEntry | null | undefined {
  return item.webkitGetAsEntry?.();
}

/** Makes a file input ask for a folder. False if the engine has no such picker. */
export function askForFolder(input: HTMLInputElement): boolean {
  return input.webkitdirectory !== undefined && (input.webkitdirectory = true);
}

/** The path of a file from a picked folder, that folder's name included; else empty. */
export function pathInFolder(file: File): string | undefined {
  return file.webkitRelativePath;
}
