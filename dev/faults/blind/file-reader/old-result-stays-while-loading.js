// A second read does not reset `result`.
plant('FileReader#result', (get) => {
  const last = new WeakMap();
  return function () {
    if (this.readyState !== FileReader.LOADING) last.set(this, get.call(this));
    return last.get(this) ?? null;
  };
});

self.witness = async () => {
  const reader = await read('readAsText', new Blob(['a']));
  const first = reader.result;
  reader.readAsText(new Blob(['b']));
  return [first, reader.result];
};
