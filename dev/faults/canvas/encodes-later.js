// Puts all its work in a timer, when the canvas may have changed.
plant(
  'HTMLCanvasElement#toBlob',
  (toBlob) =>
    function (...args) {
      setTimeout(() => toBlob.apply(this, args));
    },
);
