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

/** The bytes of a Blob as a plain array, by the oldest means that the engine has. */
export async function bytesIn(blob: Blob): Promise<number[]> {
  const buffer =
    typeof FileReader === 'undefined'
      ? await blob.arrayBuffer()
      : await readAs('readAsArrayBuffer', blob);
  return [].slice.call(new Uint8Array(buffer as ArrayBuffer));
}

/** The UTF-8 of some text as a plain array. */
export function utf8(text: string): number[] {
  return unescape(encodeURIComponent(text))
    .split('')
    .map((character) => character.charCodeAt(0));
}
