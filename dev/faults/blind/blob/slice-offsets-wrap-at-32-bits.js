// `offset | 0`, for a finite whole number.
plantInArguments('Blob#slice', (...args) =>
  args.map((value, index) => (index < 2 && Number.isInteger(value) ? value | 0 : value)),
);

self.witness = async () => new Blob(['abc']).slice(0, 2 ** 32 + 1).size;
