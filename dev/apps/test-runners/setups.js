/** The three ways to run the suite. Each has a file of its name in tests/. */
module.exports = [
  { name: 'without', setupFiles: [], fileSaver: 'file-saver' },
  { name: 'auto', setupFiles: ['blobwright/auto'], fileSaver: 'blobwright/file-saver' },
  { name: 'testing', setupFiles: ['blobwright/testing'], fileSaver: 'blobwright/file-saver' },
];
