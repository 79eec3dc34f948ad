import { notConstructible, without, type Trait } from '../edit.ts';

type Family = 'ie' | 'edge' | 'firefox' | 'safari' | 'android';

/**
 * The first version that has each feature, after MDN's compatibility data. A family is left out
 * where the feature came only after its last emulated version.
 */
type FirstVersions = [paths: string, since: Partial<Record<Family, number>>][];

export const MEMBERS: FirstVersions = [
  ['Blob#arrayBuffer Blob#bytes Blob#stream Blob#text Blob#textStream', {}],
  ['File#lastModified', { edge: 18, safari: 10 }],
  ['File#lastModifiedDate', { ie: 10, edge: 12, safari: 7 }],
  ['HTMLCanvasElement#toBlob', { safari: 11 }],
  ['HTMLInputElement#showPicker HTMLElement#oncancel OffscreenCanvas createImageBitmap', {}],
  ['HTMLInputElement#webkitdirectory File#webkitRelativePath', { edge: 13, safari: 11.1 }],
  ['DataTransfer#items', { edge: 12, safari: 11.1 }],
  ['DataTransferItem#getAsFileSystemHandle Navigator#storage WorkerNavigator#storage', {}],
  ['showDirectoryPicker showOpenFilePicker showSaveFilePicker StorageManager', {}],
  [
    'FileSystemDirectoryHandle FileSystemFileHandle FileSystemHandle FileSystemWritableFileStream',
    {},
  ],
  ['webkitRequestFileSystem webkitResolveLocalFileSystemURL', {}],
  ['Navigator#webkitPersistentStorage Navigator#webkitTemporaryStorage', {}],
  ['fetch Headers Request Response', { edge: 14, safari: 10.1 }],
  ['Response#bytes Response#textStream', {}],
  ['AbortController AbortSignal', { edge: 16, safari: 11.1 }],
  [
    'AbortSignal#reason AbortSignal#throwIfAborted AbortSignal.abort AbortSignal.any AbortSignal.timeout',
    {},
  ],
  ['ReadableStream', { edge: 14, safari: 10.1 }],
  ['ByteLengthQueuingStrategy CountQueuingStrategy', { edge: 16, safari: 10.1 }],
  ['ReadableStream#pipeThrough ReadableStream#pipeTo ReadableStream#tee', { safari: 10.1 }],
  ['ReadableStream#values ReadableStream.from', {}],
  ['ReadableByteStreamController ReadableStreamBYOBReader ReadableStreamBYOBRequest', {}],
  ['ReadableStreamDefaultController ReadableStreamDefaultReader', { safari: 10 }],
  ['WritableStream WritableStreamDefaultController WritableStreamDefaultWriter', { edge: 16 }],
  ['TransformStream TextDecoderStream TextEncoderStream CompressionStream DecompressionStream', {}],
  ['TextDecoder TextEncoder', { safari: 10.1 }],
  ['TextEncoder#encodeInto URL.canParse URL.parse Crypto#randomUUID', {}],
  ['URL#toJSON', { edge: 17, safari: 11 }],
  ['URLSearchParams URL#searchParams', { edge: 17, safari: 10.1 }],
  [
    'FormData#entries FormData#get FormData#getAll FormData#has FormData#set',
    { edge: 18, safari: 11.1 },
  ],
  ['FormData#delete FormData#forEach FormData#keys FormData#values', { edge: 18, safari: 11.1 }],
  ['XMLHttpRequest#responseURL', { edge: 14, safari: 8 }],
  [
    'XMLHttpRequest#response XMLHttpRequest#responseType',
    { ie: 10, edge: 12, firefox: 6, safari: 5.1, android: 3 },
  ],
  ['Navigator#serviceWorker', { edge: 17, safari: 11.1 }],
  ['Navigator#share queueMicrotask', { safari: 12.1 }],
  ['Navigator#canShare Navigator#locks Navigator#userActivation Navigator#userAgentData', {}],
  ['BroadcastChannel cookieStore navigation reportError scheduler structuredClone', {}],
  ['indexedDB', { ie: 10, edge: 12, safari: 8 }],
  ['MediaSource', { ie: 11, edge: 12, safari: 8 }],
  ['MessageChannel', { ie: 10, edge: 12, safari: 5 }],
  ['MutationObserver', { ie: 11, edge: 12, safari: 7 }],
  ['Worker', { ie: 10, edge: 12, firefox: 3.5, safari: 4 }],
  ['Element#closest', { edge: 15, safari: 6 }],
  ['Element#remove', { edge: 12, safari: 7 }],
  ['Element#append Element#prepend Element#replaceWith', { edge: 17, safari: 10 }],
  ['Event#composedPath Node#isConnected', { safari: 10 }],
  ['Node#baseURI', { edge: 12, firefox: 1, safari: 4, android: 2 }],
  ['Object#__proto__', { ie: 11, edge: 12, firefox: 1, safari: 3, android: 2 }],
  [
    'String#anchor String#trimLeft String#trimRight',
    { edge: 12, firefox: 3.5, safari: 5, android: 4 },
  ],
  ['Symbol.match Symbol.replace Symbol.search Symbol.split', { safari: 10 }],
  ['Symbol.asyncIterator', { safari: 11.1 }],
  ['Symbol#description', { safari: 12.1 }],
  ['ArrayBuffer#slice', { ie: 11, edge: 12, firefox: 12, safari: 5.1 }],
  ['ArrayBuffer.isView', { ie: 11, edge: 12, safari: 7 }],
  ['DataView', { ie: 10, edge: 12, safari: 5.1, android: 4 }],
  ['Uint8ClampedArray', { ie: 10, edge: 12, firefox: 4, safari: 5.1, android: 4 }],
];

export const CONSTRUCTORS: FirstVersions = [
  ['Blob', { ie: 10, edge: 12, safari: 6 }],
  ['File DOMException', { safari: 10.1 }],
  ['Event CustomEvent', { edge: 12, firefox: 11, safari: 6 }],
  ['MouseEvent', { edge: 12, firefox: 11, safari: 7 }],
  ['ProgressEvent', { edge: 14, safari: 6 }],
  ['ReadableStream', { safari: 10.1 }],
  ['DataTransfer', { edge: 17 }],
  ['EventTarget', {}],
];

/** Takes away the members and constructors that this version did not have yet. */
export function webPlatform(family: Family, version: number): Trait {
  const lackingIn = (table: FirstVersions): string =>
    table
      .filter(([, since]) => version < (since[family] ?? Infinity))
      .map(([paths]) => paths)
      .join(' ');
  return () => {
    notConstructible(lackingIn(CONSTRUCTORS))();
    without(lackingIn(MEMBERS))();
  };
}
