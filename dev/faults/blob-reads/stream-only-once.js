// Keeps one stream for each Blob.
const streams = new WeakMap();
plant(
  'Blob#stream',
  (stream) =>
    function () {
      if (!streams.has(this)) streams.set(this, stream.call(this));
      return streams.get(this);
    },
);
