import { defineConfig } from 'vitest/config';
import setups from './setups.js';

const ENVIRONMENTS = { 'vitest-jsdom': 'jsdom', 'vitest-happy-dom': 'happy-dom' };

export default defineConfig({
  test: {
    projects: setups.map(({ name, setupFiles, fileSaver }) => ({
      resolve: { alias: { 'file-saver': fileSaver } },
      test: {
        name,
        environment: ENVIRONMENTS[process.env.RUNNER],
        include: [`tests/${name}.test.js`],
        setupFiles,
        globals: true,
        testTimeout: Number(process.env.TEST_TIMEOUT ?? 5000),
      },
    })),
  },
});
