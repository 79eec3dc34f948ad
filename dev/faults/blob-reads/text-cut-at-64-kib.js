// Reads only the first chunk.
plant(
  'Blob#text',
  (text) =>
    function () {
      return text.call(this.slice(0, 65536));
    },
);
