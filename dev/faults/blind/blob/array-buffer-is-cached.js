// Each read gives the same buffer, so a caller that writes to it changes the next read.
plant('Blob#arrayBuffer', (read) => {
  const buffers = new WeakMap();
  return async function () {
    if (!buffers.has(this)) buffers.set(this, await read.call(this));
    return buffers.get(this);
  };
});

self.witness = async () => {
  const blob = new Blob(['a']);
  new Uint8Array(await blob.arrayBuffer()).fill(0);
  return new Uint8Array(await blob.arrayBuffer())[0];
};
