// A File that came from no folder reports its name as its path.
plant(
  'File#webkitRelativePath',
  (get) =>
    function () {
      return get.call(this) || this.name;
    },
);

self.witness = async () => new File([], 'a.txt').webkitRelativePath;
