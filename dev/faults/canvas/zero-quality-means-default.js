// Finds the quality by `quality || 0.92`.
plantInArguments('HTMLCanvasElement#toBlob', (callback, type, quality) => [
  callback,
  type,
  quality || 0.92,
]);
