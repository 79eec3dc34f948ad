import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import which from 'which';

const thisFile = fileURLToPath(import.meta.url);
const dist = resolve(thisFile, thisFile.endsWith('.ts') ? '../../../dist' : '../../../..');

/** The path of a file that the build makes. */
export function builtFile(name: string): string {
  return join(dist, name);
}

/** A path in the folder where `setup` keeps what it fetches. */
export function cachedFile(...names: string[]): string {
  const { BLOBWRIGHT_CACHE, XDG_CACHE_HOME } = process.env;
  const userCache = XDG_CACHE_HOME || join(homedir(), '.cache');
  return resolve(BLOBWRIGHT_CACHE || join(userCache, 'blobwright'), ...names);
}

/** The path of a file of an installed package, if the module `from` finds one. */
export function packageFile(specifier: string, from = thisFile): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** Each place on PATH of some programs, those of the first name first. */
export function allOnPath(...names: string[]): string[] {
  // Windows can start a `.cmd` only in a shell.
  const options = { all: true, nothrow: true, pathExt: '.exe' } as const;
  return names.flatMap((name) => which.sync(name, options) ?? []).map((path) => resolve(path));
}

/** The first of some programs that is on PATH. */
export function onPath(...names: string[]): string | undefined {
  return allOnPath(...names)[0];
}

/** The name of the environment variable that says where an engine's program is. */
export function settingFor(engine: string): string {
  return `BLOBWRIGHT_${engine.toUpperCase().replaceAll('-', '_')}`;
}

/** The program that an engine's setting names; without a setting, the first candidate that exists. */
export function findProgram(
  engine: string,
  ...candidates: (string | undefined)[]
): string | undefined {
  const setting = process.env[settingFor(engine)];
  const paths = setting ? [onPath(setting), resolve(setting)] : candidates;
  return paths.find((path) => path && existsSync(path));
}

/** Says that an engine is missing, and how to get it. */
export function missingEngine(engine: string): Error {
  const name = settingFor(engine);
  const setting = process.env[name];
  return new Error(
    setting
      ? `Cannot find ${engine}: ${name} names ${setting}, which does not exist. Mend it, or unset it and run "npx blobwright setup --engine ${engine}".`
      : `Cannot find ${engine}. Run "npx blobwright setup --engine ${engine}", or set ${name} to its path.`,
  );
}

/** Returns the path that `find` gave, or throws if there is none. */
export function required(engine: string, path: string | undefined): string {
  if (!path) throw missingEngine(engine);
  return path;
}
