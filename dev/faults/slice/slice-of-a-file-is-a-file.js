// Makes the slice with the class of what it cuts.
plant(
  'Blob#slice',
  (slice) =>
    function (...args) {
      const part = slice.apply(this, args);
      return this instanceof File ? new File([part], this.name, { type: part.type }) : part;
    },
);
