// The generator is not part of the package, so Vite loads its TypeScript.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const { module } = await runnerImport(fileURLToPath(new URL('write.ts', import.meta.url)));
try {
  await module.writeSupport(process.argv[2] ?? 'blobwright-report/results.json');
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
