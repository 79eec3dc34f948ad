// Runs inside Node, Deno or Bun, which have no pages: it evaluates a page's scripts in the global scope.
import process from 'node:process';
import { runInThisContext } from 'node:vm';

/** What a page is made of: scripts, by their names in its folder. */
export interface PageManifest {
  scripts: string[];
  /** The scripts of the worker that the page starts, if it is only there to start one. */
  worker?: string[];
}

/** The first script of every page defines it. */
declare const blobwrightHarness: { noteError(error: unknown, script?: string): void };
declare const Bun: { isMainThread: boolean } | undefined;

const inBun = typeof Bun === 'object';
const inWorker = inBun ? !Bun.isMainThread : 'WorkerGlobalScope' in globalThis;
// Bun's workers have no name, but can be given arguments.
const pageURL = inWorker && !inBun ? self.name : process.argv.at(-1)!;

const get = (name: string): Promise<Response> => fetch(new URL(name, pageURL));
const manifest: PageManifest = await (await get('manifest.json')).json();

if (manifest.worker && !inWorker && typeof Worker === 'function') {
  const options = { type: 'module' as const, name: pageURL, argv: [pageURL] };
  new Worker(import.meta.url, options);
} else {
  const names = inWorker ? manifest.worker! : manifest.scripts;
  const sources = await Promise.all(names.map(async (name) => (await get(name)).text()));

  // In a page, neither an uncaught error nor an unhandled rejection ends anything.
  process.on('uncaughtException', (error) => blobwrightHarness.noteError(error));
  process.on('unhandledRejection', () => {});
  names.forEach((filename, index) => {
    try {
      runInThisContext(sources[index]!, { filename });
    } catch (error) {
      blobwrightHarness.noteError(error, filename);
    }
  });
}

// A page stays open until it is left, and this pipe closes when the runner has gone.
if (!inWorker) process.stdin.on('end', () => process.exit()).resume();
