/**
 * Calls back with a Blob that starts with one byte order mark: its own, else that of UTF-8.
 * It takes a callback because `saveAs` runs without Promise.
 */
export function blobWithMark(blob: Blob, then: (marked: Blob) => void): void {
  const reader = new FileReader();
  reader.onloadend = () =>
    then(
      startsWithMark(new Uint8Array(reader.result as ArrayBuffer))
        ? blob
        : new Blob(['\ufeff', blob], { type: blob.type }),
    );
  reader.readAsArrayBuffer(blob.slice(0, 3));
}

export function startsWithMark(bytes: Uint8Array): boolean {
  return /^(239,187,191|255,254|254,255)/.test([bytes[0], bytes[1], bytes[2]].join());
}
