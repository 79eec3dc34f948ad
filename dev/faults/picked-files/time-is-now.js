// Has no `lastModifiedDate` to build on, and asks the clock.
plant(
  'HTMLInputElement#files',
  (get) =>
    function () {
      const files = get.call(this);
      for (const file of files)
        Object.defineProperty(file, 'lastModified', { get: Date.now, configurable: true });
      return files;
    },
);
