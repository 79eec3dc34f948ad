// Streams on to the end of the parent (oven-sh/bun#36864).
const { slice, stream } = Blob.prototype;
Blob.prototype.slice = function (start, end, type) {
  const part = slice.call(this, start, end, type);
  part.stream = () => stream.call(slice.call(this, start));
  return part;
};
