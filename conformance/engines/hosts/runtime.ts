// Runs inside Node or Deno, which have no pages: it evaluates a page's scripts in the global scope.
import process from 'node:process';
import { runInThisContext } from 'node:vm';
import type { HarnessGlobal, PageManifest } from '../../runner/protocol.ts';

const inWorker = 'WorkerGlobalScope' in globalThis;
const pageURL = inWorker ? self.name : process.argv[2]!;
const noteError = (error: unknown, script?: string): void =>
  (globalThis as unknown as HarnessGlobal).blobwrightHarness.noteError(error, script);

const get = (name: string): Promise<Response> => fetch(new URL(name, pageURL));
const manifest: PageManifest = await (await get('manifest.json')).json();

if (manifest.worker && !inWorker && typeof Worker === 'function') {
  new Worker(import.meta.url, { type: 'module', name: pageURL });
} else {
  const names = inWorker ? manifest.worker! : manifest.scripts;
  const sources = await Promise.all(names.map(async (name) => (await get(name)).text()));

  // In a page, neither an uncaught error nor an unhandled rejection ends anything.
  process.on('uncaughtException', (error) => noteError(error));
  process.on('unhandledRejection', () => {});
  names.forEach((filename, index) => {
    try {
      runInThisContext(sources[index]!, { filename });
    } catch (error) {
      noteError(error, filename);
    }
  });
}

// A page stays open until it is left, and this pipe closes when the runner has gone.
if (!inWorker) process.stdin.on('end', () => process.exit()).resume();
