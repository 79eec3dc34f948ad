// slice() builds its result with `this.constructor`.
plant(
  'Blob#slice',
  (slice) =>
    function (...args) {
      const part = slice.apply(this, args);
      return this instanceof File ? new File([part], this.name, { type: part.type }) : part;
    },
);

self.witness = async () => new File(['abc'], 'a').slice(1) instanceof File;
