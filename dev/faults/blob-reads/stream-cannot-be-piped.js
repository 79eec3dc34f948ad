// Gives an object with a reader, and nothing else of a stream.
plant(
  'Blob#stream',
  (stream) =>
    function () {
      return Object.assign(stream.call(this), { pipeTo: undefined, pipeThrough: undefined });
    },
);
