// Node 20 cannot load TypeScript, so Vite does. Its loader lasts only as long as this one import.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

await runnerImport(fileURLToPath(new URL('run.ts', import.meta.url)));
