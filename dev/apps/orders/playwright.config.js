import { defineConfig } from '@playwright/test';
import { projects } from 'blobwright/playwright';

const url = `http://127.0.0.1:${process.env.PORT ?? 4173}`;

export default defineConfig({
  testDir: 'e2e',
  webServer: { command: 'npm run preview', url },
  use: { baseURL: url },
  projects: projects({ targets: 'chrome >= 70, firefox >= 115, safari >= 26, ie 11' }),
});
