import { defineConfig } from '@playwright/test';

const url = `http://127.0.0.1:${process.env.PORT ?? 4174}`;

export default defineConfig({
  webServer: { command: 'node serve.js', url },
  // Profiles run on Chromium only. Without a path, Playwright uses its own build.
  use: { baseURL: url, launchOptions: { executablePath: process.env.BLOBWRIGHT_CHROMIUM } },
});
