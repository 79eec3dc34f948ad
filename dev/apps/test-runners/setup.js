const ALIAS = 'blobwright/file-saver';

/** The ways to run the suite, each with its files in tests/. */
const SETUPS = {
  without: {
    setupFiles: [],
    fileSaver: 'file-saver',
    files: ['without', 'stand-ins', 'stand-ins-in-node'],
  },
  auto: { setupFiles: ['blobwright/auto'], fileSaver: ALIAS, files: ['auto'] },
  testing: {
    setupFiles: ['blobwright/testing'],
    fileSaver: ALIAS,
    files: ['testing', 'incoming', 'contacts'],
  },
  // The part of `testing` that also runs in a browser.
  incoming: { setupFiles: ['blobwright/testing'], fileSaver: ALIAS, files: ['incoming', 'editor'] },
  'fetch-mock': { setupFiles: ['blobwright/testing'], fileSaver: ALIAS, files: ['fetch-mock'] },
  // No DOM at all.
  node: { setupFiles: ['blobwright/testing'], fileSaver: ALIAS, files: ['node'] },
};

const { setupFiles, fileSaver, files } = SETUPS[process.env.SETUP];

/** What the configurations of Jest and Vitest share, for the setup that SETUP names. */
module.exports = {
  setupFiles,
  fileSaver,
  testFiles: files.map((file) => `**/tests/${file}.test.js`),
  testTimeout: Number(process.env.TEST_TIMEOUT ?? 5000),
};
