// Rounds the number of chunks down.
plant(
  'Blob#stream',
  (stream) =>
    function () {
      return stream.call(
        this.size > 524288 ? this.slice(0, this.size - (this.size % 524288)) : this,
      );
    },
);
