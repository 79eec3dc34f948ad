// Decodes each mebibyte by itself, and so cuts characters in two.
plant(
  'Blob#text',
  (text) =>
    async function () {
      let result = '';
      for (let at = 0; at < this.size; at += 2 ** 20)
        result += await text.call(this.slice(at, at + 2 ** 20));
      return result;
    },
);
