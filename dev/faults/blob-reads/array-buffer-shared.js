// Hands out the Blob's own memory.
const buffers = new WeakMap();
plant(
  'Blob#arrayBuffer',
  (arrayBuffer) =>
    function () {
      if (!buffers.has(this)) buffers.set(this, arrayBuffer.call(this));
      return buffers.get(this);
    },
);
