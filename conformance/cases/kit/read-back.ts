export const READ_METHODS = [
  'readAsArrayBuffer',
  'readAsBinaryString',
  'readAsDataURL',
  'readAsText',
] as const;

export type ReadMethod = (typeof READ_METHODS)[number];

/** Reads through the engine's FileReader, with nothing but `onload` and `onerror`. */
export function readAs(method: ReadMethod, blob: Blob, encoding?: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    if (encoding === undefined) reader[method](blob);
    else reader[method](blob, encoding);
  });
}

/** Reads a Blob's bytes. It prefers FileReader, which old engines have without a polyfill. */
export async function viewOf(blob: Blob): Promise<Uint8Array> {
  const buffer =
    typeof FileReader === 'undefined'
      ? await blob.arrayBuffer()
      : await readAs('readAsArrayBuffer', blob);
  return new Uint8Array(buffer as ArrayBuffer);
}

/** Like `viewOf`, but gives a plain array. */
export async function bytesIn(blob: Blob): Promise<number[]> {
  return [].slice.call(await viewOf(blob));
}

/** Like `viewOf`, but gives text. */
export function textIn(blob: Blob): Promise<unknown> {
  return typeof FileReader === 'undefined' ? blob.text() : readAs('readAsText', blob);
}

/** The UTF-8 of some text as a plain array. */
export function utf8(text: string): number[] {
  return unescape(encodeURIComponent(text))
    .split('')
    .map((character) => character.charCodeAt(0));
}

/** Bytes as a string, one to a character. */
export function binaryString(bytes: ArrayLike<number>): string {
  let text = '';
  // In blocks, since a call takes only so many arguments.
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode(...[].slice.call(bytes, start, start + 8192));
  }
  return text;
}

/** Only workers have it, so the types of a page leave it out. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
  readAsBinaryString(blob: Blob): string;
  readAsDataURL(blob: Blob): string;
  readAsText(blob: Blob, encoding?: string): string;
}

export const syncReader = (): FileReaderSync => new FileReaderSync();
