// `end || this.size`
plantInArguments('Blob#slice', (start, end, ...rest) =>
  end === 0 ? [start, undefined, ...rest] : null,
);

self.witness = async () => new Blob(['abc']).slice(0, 0).size;
