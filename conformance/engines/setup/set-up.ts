import { join } from 'node:path';
import { missingEngine, required, settingFor } from '../locations.ts';
import { findNode } from '../runtimes.ts';
import { getTool } from '../tools/get.ts';
import { tools } from '../tools/index.ts';
import type { Engine } from '../types.ts';
import { installPackages, isDebian } from './debian.ts';
import { fetchOldEngine, programInArchive } from './fetch-old-engine.ts';
import { runCommand } from './run-command.ts';

function installPlaywrightBuild(engine: string): Promise<void> {
  const cli = join(getTool(tools.playwright), 'cli.js');
  const libraries = process.getuid?.() === 0 ? ['--with-deps'] : [];
  return runCommand(required('node', findNode()), [cli, 'install', ...libraries, engine]);
}

/** Whether `setup` has a way to get an engine on this machine. */
export function isObtainable({ name, source = {} }: Engine): boolean {
  return !!(
    source.tool ||
    programInArchive(name) ||
    (source.debian && isDebian()) ||
    source.playwright
  );
}

/** Gets those of some engines that this machine lacks. */
export async function setUp(engines: Engine[], say: (line: string) => void): Promise<void> {
  const debian = isDebian();
  const packages: string[] = [];
  for (const engine of engines) {
    const { name, source = {} } = engine;
    const found = await engine.find();
    if (process.env[settingFor(name)]) {
      if (!found) throw missingEngine(name);
      continue;
    }
    if (!found && !isObtainable(engine)) continue;
    packages.push(...(source.debian ?? source.libraries ?? []));
    if (found || (debian && source.debian)) continue;

    say(`Getting ${name}`);
    if (source.archive) await fetchOldEngine(name);
    else if (source.tool) getTool(source.tool);
    else await installPlaywrightBuild(name);
  }
  // Last, so that a user without root has all the rest by the time that it fails.
  if (debian) await installPackages(packages);
}
