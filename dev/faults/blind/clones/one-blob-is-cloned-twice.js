// A structuredClone polyfill does not note Blobs among the objects that it has seen.
plant('structuredClone', (clone) => (value, ...rest) => {
  const copy = clone(value, ...rest);
  if (Array.isArray(copy) || copy?.constructor === Object) {
    for (const key of Object.keys(copy))
      if (copy[key] instanceof Blob) copy[key] = clone(copy[key]);
  }
  return copy;
});

self.witness = async () => new Set(structuredClone(Array(2).fill(new Blob()))).size;
