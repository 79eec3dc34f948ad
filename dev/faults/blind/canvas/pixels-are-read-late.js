// The whole of toBlob() is put off, so it encodes what is drawn after the call.
plant(
  'HTMLCanvasElement#toBlob',
  (toBlob) =>
    function (callback, ...rest) {
      // The errors still come at once.
      toBlob.call(
        this,
        typeof callback === 'function' ? () => toBlob.call(this, callback, ...rest) : callback,
      );
    },
);

self.witness = async () => {
  const canvas = redCanvas();
  const encoded = new Promise((resolve) => canvas.toBlob(resolve));
  canvas.width = 1;
  return (await createImageBitmap(await encoded)).width;
};
