module.exports = {
  mode: 'production',
  entry: {
    editor: './src/editor.js',
    'single-features': './src/single-features.js',
    'other-entries': './src/other-entries.js',
  },
  resolve: { alias: { 'file-saver': 'blobwright/file-saver' } },
};
