// Each MiB is decoded on its own, without `{ stream: true }`.
plant(
  'Blob#text',
  (text) =>
    async function () {
      if (this.size <= 2 ** 20) return text.call(this);
      let result = '';
      for (let at = 0; at < this.size; at += 2 ** 20)
        result += await text.call(this.slice(at, at + 2 ** 20));
      return result;
    },
);

self.witness = async () => (await new Blob(['€'.repeat(400000)]).text()).length;
