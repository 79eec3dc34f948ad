import { defineConfig } from 'blobwright/conformance';

export default defineConfig({
  app: { command: 'npm run preview', url: `http://127.0.0.1:${process.env.PORT ?? 4173}` },
  cases: ['e2e/**/*.case.ts'],
  expect: 'known-failures.json',
});
