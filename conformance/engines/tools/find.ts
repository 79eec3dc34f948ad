import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import { builtFile, cachedFile, packageFile } from '../locations.ts';
import type { Tool } from './index.ts';

interface Manifest {
  version: string;
  main: string;
  optionalDependencies?: Record<string, string>;
}

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function lockOf({ lock }: Tool): string {
  return readFileSync(builtFile(`toolkit/tools/locks/${lock}.json`), 'utf8');
}

/** The name has the platform and the lock's hash, so that versions and machines can share a cache. */
export function cacheFolderOf(tool: Tool): string {
  const digest = createHash('sha256').update(lockOf(tool)).digest('hex').slice(0, 8);
  return cachedFile('tools', [tool.lock, process.platform, process.arch, digest].join('-'));
}

/** A package's folder, as a module in the folder `from` would find it. */
function packageFolder(name: string, from?: string): string | undefined {
  const manifest = packageFile(`${name}/package.json`, from && resolve(from, 'package.json'));
  return manifest && dirname(manifest);
}

/** Looks from the current folder first: under `npx`, Blobwright is installed outside the project. */
export function findInProject({ name, range }: Tool): string | undefined {
  return [packageFolder(name, process.cwd()), packageFolder(name)].find(
    (folder) => folder && satisfies(manifestIn(folder).version, range, { includePrerelease: true }),
  );
}

export function findInCache(tool: Tool): string | undefined {
  const folder = join(cacheFolderOf(tool), 'node_modules', tool.name);
  return existsSync(folder) ? folder : undefined;
}

/** The folder of a tool's package, if this machine has one that fits. */
export function findTool(tool: Tool): string | undefined {
  return findInProject(tool) ?? findInCache(tool);
}

/** The optional dependencies that npm has installed for a package: those for this platform. */
export function platformPackages(folder: string): string[] {
  const names = Object.keys(manifestIn(folder).optionalDependencies ?? {});
  return names.flatMap((name) => packageFolder(name, folder) ?? []);
}
