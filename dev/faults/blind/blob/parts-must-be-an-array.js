// The constructor loops over indices, so a Set or a generator gives an empty Blob.
plantInBlob((parts, ...rest) =>
  parts?.[Symbol.iterator] && typeof parts === 'object'
    ? [Array.prototype.slice.call(parts), ...rest]
    : null,
);

self.witness = async () => new Blob(new Set(['a', 'b'])).size;
