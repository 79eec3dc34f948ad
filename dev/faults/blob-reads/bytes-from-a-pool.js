// Gives a view of a larger buffer, as Node's Buffer does.
plant(
  'Blob#bytes',
  (bytes) =>
    async function () {
      const pool = new Uint8Array(this.size + 8);
      pool.set(await bytes.call(this), 8);
      return pool.subarray(8);
    },
);
