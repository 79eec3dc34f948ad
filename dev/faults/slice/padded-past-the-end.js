// Fills up with zeros (react/react-native#35959).
plant(
  'Blob#slice',
  (slice) =>
    function (start, end, type) {
      const part = slice.call(this, start, end, type);
      return end > this.size && end < 1000
        ? new Blob([part, new ArrayBuffer(end - this.size)])
        : part;
    },
);
