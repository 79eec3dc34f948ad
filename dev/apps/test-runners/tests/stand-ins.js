// What a suite's own setup file may have installed before Blobwright loads.

globalThis.File = class File extends Blob {
  constructor(parts, name, options = {}) {
    super(parts, options);
    this.name = name;
    this.lastModified = options.lastModified ?? 0;
  }
};

globalThis.FileReader = class FileReader {
  readAsText() {
    this.result = 'canned';
    this.onloadend();
  }
};

globalThis.DataTransfer = class DataTransfer {
  files = ['canned'];
};

export const standIns = { File, FileReader, DataTransfer };
