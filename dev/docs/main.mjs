// Usage: node dev/docs/main.mjs support|picture [results.json]
// These generators are not part of the package, so Vite loads their TypeScript.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const [name, resultsPath = 'blobwright-report/results.json'] = process.argv.slice(2);
const { module } = await runnerImport(fileURLToPath(new URL('remake.ts', import.meta.url)));
try {
  await module.remake(name, resultsPath);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
