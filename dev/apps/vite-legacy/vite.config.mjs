import legacy from '@vitejs/plugin-legacy';

export default {
  base: './',
  plugins: [legacy({ targets: ['ie 11'] })],
  resolve: { alias: { 'file-saver': 'blobwright/file-saver' } },
  build: {
    rollupOptions: { input: ['editor.html', 'single-features.html', 'other-entries.html'] },
  },
};
