interface Results {
  readAsArrayBuffer: ArrayBuffer;
  readAsText: string;
}

/** FileReader as a promise. It uses `onload`, since PhantomJS 1.9's has no `addEventListener`. */
export function readWithFileReader<Method extends keyof Results>(
  method: Method,
  blob: Blob,
  encoding?: string,
): Promise<Results[Method]> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as Results[Method]);
    reader.onerror = () => reject(reader.error);
    if (encoding) reader.readAsText(blob, encoding);
    else reader[method](blob);
  });
}
