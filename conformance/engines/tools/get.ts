import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { stage, sweepCache, type Staged } from './cache.ts';
import { cacheFolderOf, findInCache, findTool, lockOf } from './find.ts';
import type { Tool } from './index.ts';
import { runNpm, runNpmSync } from './npm.ts';

/** `npm ci` takes exactly what the lock lists, and checks each checksum. */
const INSTALL = ['ci', '--include=optional', '--no-audit', '--no-fund'];

const manifestOf = (tool: Tool): { dependencies: Record<string, string> } =>
  JSON.parse(lockOf(tool)).packages[''];

const specOf = (tool: Tool): string => `${tool.name}@${manifestOf(tool).dependencies[tool.name]}`;

/** Makes the project in which npm installs a tool. */
function stageTool(tool: Tool): Staged {
  const target = cacheFolderOf(tool);
  console.error(`Getting ${specOf(tool)} into ${dirname(target)}`);
  const staged = stage(target);
  mkdirSync(staged.path);
  writeFileSync(join(staged.path, 'package.json'), JSON.stringify(manifestOf(tool)));
  writeFileSync(join(staged.path, 'package-lock.json'), lockOf(tool));
  return staged;
}

function cannotGet(missing: Tool[], cause: unknown): Error {
  const specs = missing.map(specOf);
  const lines = [
    `Cannot get ${specs.join(', ')}: ${(cause as Error).message}`,
    'Run "npx blobwright setup" where there is a network, and keep its cache.',
    `Or add to your project: npm install --save-dev --save-exact ${specs.join(' ')}`,
  ];
  return new Error(lines.join('\n'), { cause });
}

/** Fetches into the cache those of some tools that this machine lacks. It stops at the first failure. */
export async function fetchTools(wanted: Tool[], signal?: AbortSignal): Promise<void> {
  sweepCache();
  const missing = [...new Set(wanted)].filter((tool) => !findTool(tool));
  for (const [index, tool] of missing.entries()) {
    let staged: Staged | undefined;
    try {
      staged = stageTool(tool);
      await runNpm(INSTALL, staged.path, signal);
      staged.keep();
    } catch (cause) {
      signal?.throwIfAborted();
      throw cannotGet(missing.slice(index), cause);
    } finally {
      staged?.remove();
    }
  }
}

/**
 * The folder of a tool's package. One that is missing is fetched, which blocks this process and its
 * Ctrl-C, so call `fetchTools` first wherever you can wait for it.
 */
export function getTool(tool: Tool): string {
  const found = findTool(tool);
  if (found) return found;

  let staged: Staged | undefined;
  try {
    staged = stageTool(tool);
    runNpmSync(INSTALL, staged.path);
    staged.keep();
  } catch (cause) {
    throw cannotGet([tool], cause);
  } finally {
    staged?.remove();
  }
  return findInCache(tool)!;
}

/** What a tool exports. */
export function loadTool<Exports>(tool: Tool): Exports {
  return createRequire(import.meta.url)(getTool(tool));
}
