// Clamps with min and max swapped (jsdom/jsdom#2200).
plantInArguments('HTMLCanvasElement#toBlob', (callback, type, quality) => [
  callback,
  type,
  Math.min(0, Math.max(1, quality)),
]);
