// Gives the Uint8Array in which it keeps the bytes.
plant(
  'Blob#arrayBuffer',
  (arrayBuffer) =>
    async function () {
      const buffer = await arrayBuffer.call(this);
      return new Uint8Array(buffer);
    },
);
