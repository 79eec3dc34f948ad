// `return this[index]`
plant(
  'FileList#item',
  (item) =>
    function (...args) {
      return item.apply(this, args) ?? undefined;
    },
);

self.witness = async () => new DataTransfer().files.item(0) === null;
