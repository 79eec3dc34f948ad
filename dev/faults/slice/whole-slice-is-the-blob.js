// Saves a copy when the slice covers everything.
plant(
  'Blob#slice',
  (slice) =>
    function (...args) {
      return args.length ? slice.apply(this, args) : this;
    },
);
