// A DataTransfer keeps its files by name.
plant(
  'DataTransferItemList#add',
  (add) =>
    function (...args) {
      const twin =
        args[0] instanceof File &&
        [...this].find((item) => item.getAsFile()?.name === args[0].name);
      return twin || add.apply(this, args);
    },
);

self.witness = async () => inputWith(new File(['1'], 'a'), new File(['2'], 'a')).files.length;
