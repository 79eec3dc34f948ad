// Its `text()` reads a field that the engine's files lack (bjornstar/blob-polyfill#15).
plant(
  'HTMLInputElement#files',
  (get) =>
    function () {
      const files = get.call(this);
      for (const file of files) file.text = async () => new TextDecoder().decode(file._buffer);
      return files;
    },
);
