// A decomposed name, as macOS gives them, is composed.
plant(
  'File#name',
  (get) =>
    function () {
      return get.call(this).normalize();
    },
);

self.witness = async () => new File([], 'e\u0301.txt').name.length;
