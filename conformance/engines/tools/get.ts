import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { removeAtExit } from '../system/leftovers.ts';
import { cacheFolderOf, findInCache, findTool, lockOf } from './find.ts';
import type { Tool } from './index.ts';
import { runNpm } from './npm.ts';

/** `npm ci` takes exactly what the lock lists, and checks each checksum. */
function installLocked(lock: string, manifest: object, target: string): void {
  mkdirSync(dirname(target), { recursive: true });
  // Under another name until it is whole, so that a run never finds half of it.
  const partial = mkdtempSync(`${target}.partial-`);
  const removePartial = removeAtExit(() => rmSync(partial, { recursive: true, force: true }));
  try {
    const folder = join(partial, 'tool');
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    writeFileSync(join(folder, 'package-lock.json'), lock);
    runNpm(['ci', '--include=optional', '--no-audit', '--no-fund'], folder);
    renameSync(folder, target);
  } catch (error) {
    // Another process may have been quicker.
    if (!existsSync(target)) throw error;
  } finally {
    removePartial();
  }
}

/**
 * The folder of a tool's package, which is fetched into the cache if this machine lacks it.
 * That blocks this process, so get a tool before anything runs against a clock.
 */
export function getTool(tool: Tool): string {
  const found = findTool(tool);
  if (found) return found;

  const lock = lockOf(tool);
  const manifest = JSON.parse(lock).packages[''];
  const spec = `${tool.name}@${manifest.dependencies[tool.name]}`;
  const target = cacheFolderOf(tool);
  console.error(`Getting ${spec} into ${dirname(target)}`);
  try {
    installLocked(lock, manifest, target);
  } catch (cause) {
    const wayOut = `To do without a download, add it to your project: npm install --save-dev --save-exact ${spec}`;
    throw new Error(`Cannot get ${spec}: ${(cause as Error).message}\n${wayOut}`, { cause });
  }
  return findInCache(tool)!;
}

/** What a tool exports. */
export function loadTool<Exports>(tool: Tool): Exports {
  return createRequire(import.meta.url)(getTool(tool));
}
