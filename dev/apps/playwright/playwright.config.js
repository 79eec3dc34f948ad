import { defineConfig } from '@playwright/test';
import { projects } from 'blobwright/playwright';

const url = `http://127.0.0.1:${process.env.PORT ?? 4174}`;
const listIn = (name) => process.env[name]?.split(',').filter(Boolean);

export default defineConfig({
  webServer: { command: 'node serve.js', url },
  use: { baseURL: url },
  fullyParallel: true,
  projects: projects({ engines: listIn('ENGINES'), profiles: listIn('PROFILES') }),
  // For a run against a linked checkout, whose files lie outside node_modules.
  build: { external: ['**/dist/**'] },
});
