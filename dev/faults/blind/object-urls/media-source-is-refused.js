// A wrapper checks its argument with `instanceof Blob`.
plantInArguments('URL.createObjectURL', (source) => {
  if (source instanceof MediaSource) throw new TypeError('Not a Blob');
});

self.witness = async () => typeof URL.createObjectURL(new MediaSource());
