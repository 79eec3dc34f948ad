// Labels a PNG with the type that the engine could not encode.
plantInArguments('HTMLCanvasElement#toBlob', (callback, type = 'image/png', quality) => [
  (blob) => callback(blob && blob.slice(0, blob.size, type)),
  type,
  quality,
]);
