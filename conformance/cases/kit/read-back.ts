type ReadMethod = 'readAsArrayBuffer' | 'readAsBinaryString' | 'readAsDataURL' | 'readAsText';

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

/** The bytes of a Blob, by the oldest means that the engine has. */
export async function viewOf(blob: Blob): Promise<Uint8Array> {
  const buffer =
    typeof FileReader === 'undefined'
      ? await blob.arrayBuffer()
      : await readAs('readAsArrayBuffer', blob);
  return new Uint8Array(buffer as ArrayBuffer);
}

/** The same as a plain array. */
export async function bytesIn(blob: Blob): Promise<number[]> {
  return [].slice.call(await viewOf(blob));
}

/** The text of a Blob, by the oldest means that the engine has. */
export function textIn(blob: Blob): Promise<unknown> {
  return typeof FileReader === 'undefined' ? blob.text() : readAs('readAsText', blob);
}

/** The UTF-8 of some text as a plain array. */
export function utf8(text: string): number[] {
  return unescape(encodeURIComponent(text))
    .split('')
    .map((character) => character.charCodeAt(0));
}
