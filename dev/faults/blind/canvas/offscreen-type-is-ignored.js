// convertToBlob() takes its arguments as toBlob() does, and so misses the options.
plantInArguments('OffscreenCanvas#convertToBlob', () => []);

self.witness = async () => {
  const { canvas } = new OffscreenCanvas(1, 1).getContext('2d');
  return (await canvas.convertToBlob({ type: 'image/jpeg' })).type;
};
