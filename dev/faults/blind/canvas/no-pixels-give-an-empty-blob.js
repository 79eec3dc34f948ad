// `data:,` is decoded like any other data URL, where the standard gives null.
plantInArguments('HTMLCanvasElement#toBlob', (callback, ...rest) =>
  typeof callback === 'function' ? [(blob) => callback(blob ?? new Blob()), ...rest] : null,
);

self.witness = async () => {
  const canvas = Object.assign(redCanvas(), { width: 0 });
  return (await new Promise((resolve) => canvas.toBlob(resolve))) === null;
};
