import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedFile, missingEngine, packageFile, required, settingFor } from '../locations.ts';
import { archives } from '../old-engines.ts';
import { findNode } from '../runtimes.ts';
import type { Engine } from '../types.ts';
import { BROWSER_PACKAGES, installPackages, isDebian, LIBRARY_PACKAGES } from './debian.ts';
import { fetchOldEngine, programInArchive } from './fetch-old-engine.ts';
import { runCommand } from './run-command.ts';

const NPM_PACKAGES: Record<string, string> = { deno: 'deno@2', jsdom: 'jsdom@26' };

async function installInCache(engine: string): Promise<void> {
  const folder = cachedFile(engine);
  mkdirSync(folder, { recursive: true });
  // Deno's install script puts its program in place, and newer npm runs only scripts that are allowed.
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, allowScripts: { deno: true } }),
  );
  await runCommand('npm', ['install', '--no-audit', '--no-fund', NPM_PACKAGES[engine]!], folder);
}

function installPlaywrightBuild(engine: string): Promise<void> {
  const cli = join(packageFile('playwright-core/package.json')!, '..', 'cli.js');
  const libraries = process.getuid?.() === 0 ? ['--with-deps'] : [];
  return runCommand(required('node', findNode()), [cli, 'install', ...libraries, engine]);
}

/** Whether `setup` has a way to get an engine on this machine. */
export function isObtainable({ name }: Engine): boolean {
  return name in archives ? !!programInArchive(name) : name !== 'node';
}

/** Gets those of some engines that this machine lacks. */
export async function setUp(engines: Engine[], say: (line: string) => void): Promise<void> {
  const debian = isDebian();
  const packages: string[] = [];
  for (const engine of engines) {
    const { name } = engine;
    const found = await engine.find();
    if (process.env[settingFor(name)]) {
      if (!found) throw missingEngine(name);
      continue;
    }
    if (!found && !isObtainable(engine)) continue;
    packages.push(...(BROWSER_PACKAGES[name] ?? LIBRARY_PACKAGES[name] ?? []));
    if (found || (debian && name in BROWSER_PACKAGES)) continue;

    say(`Getting ${name}`);
    if (name in archives) await fetchOldEngine(name);
    else if (name in NPM_PACKAGES) await installInCache(name);
    else await installPlaywrightBuild(name);
  }
  // Last, so that a user without root has all the rest by the time that it fails.
  if (debian) await installPackages(packages);
}
