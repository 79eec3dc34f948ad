import { findBuild, hasBuildsForThisSystem } from '../drivers/playwright-builds.ts';
import { missingEngine, onPath, required, settingFor } from '../locations.ts';
import { findNode } from '../runtimes.ts';
import { isDebian, isRoot } from '../system/machine.ts';
import {
  hasApt,
  missingLibrary,
  playwrightCommand,
  type SystemNeeds,
} from '../system/privileged.ts';
import { fetchTools } from '../tools/get.ts';
import type { Engine } from '../types.ts';
import { installPackages, isInstalled, usualName } from './apt.ts';
import { programsToUnpack } from './conda.ts';
import { downloadsOf, fetchArchive } from './fetch-archive.ts';
import { runCommand } from './run-command.ts';

/** Why an engine is not ready to run. */
export interface Shortfall {
  reason: string;
  /** What root could install to mend it. */
  needs?: SystemNeeds;
  /** There is no such engine for this machine. */
  unavailable?: boolean;
}

function runPlaywright(...args: string[]): Promise<void> {
  return runCommand(required('node', findNode()), [playwrightCommand(), ...args]);
}

async function provideFromApt(packages: string[]): Promise<Shortfall | undefined> {
  const missing = packages.filter((name) => !isInstalled(name));
  if (!missing.length) return undefined;
  if (!isRoot())
    return { reason: "only root can install Debian's packages", needs: { packages: missing } };
  await installPackages(missing);
  return undefined;
}

/** Starts an engine to learn which system library it lacks, if any. */
async function libraryLackedBy(engine: Engine): Promise<string | undefined> {
  try {
    await (await engine.launch()).close();
    return undefined;
  } catch (error) {
    const library = missingLibrary(error as Error);
    if (!library) throw error;
    return library;
  }
}

/** Installs the system libraries of a downloaded program, or says which one is missing. */
async function provideLibraries(
  engine: Engine,
  needs: SystemNeeds,
): Promise<Shortfall | undefined> {
  if (process.platform !== 'linux' || engine.obstacle) return undefined;
  const canInstall = isRoot() && hasApt();
  if (canInstall && needs.packages) return provideFromApt(needs.packages);

  let library = await libraryLackedBy(engine);
  if (library && canInstall) {
    await runPlaywright('install-deps', ...needs.builds!);
    library = await libraryLackedBy(engine);
  }
  if (!library) return undefined;
  const reason = `it lacks the system library ${library}`;
  return hasApt() && !isRoot()
    ? { reason, needs }
    : { reason: `${reason}. Install the package that has it` };
}

/** An engine that only conda-forge has is a long download, so what it needs is installed first. */
async function prepareForConda({ source = {} }: Engine): Promise<Shortfall | undefined> {
  const { archive, libraries = [] } = source;
  if (!archive?.conda || archive.npm || !downloadsOf(archive).length) return undefined;
  const programs = programsToUnpack(archive.conda).filter((program) => !onPath(program));
  if (hasApt()) return provideFromApt([...programs, ...libraries]);
  return programs.length ? { reason: `it takes ${programs.join(' and ')} to get it` } : undefined;
}

/** Gets an engine from the first of its sources that has it for this machine, if there is one. */
async function download({ source = {} }: Engine, signal?: AbortSignal): Promise<boolean> {
  const { tool, archive, playwright } = source;
  if (tool) await fetchTools([tool], signal);
  else if (archive && downloadsOf(archive).length) await fetchArchive(archive, signal);
  // Keep other projects' builds, and skip the headless shell, which we do not use.
  else if (playwright && hasBuildsForThisSystem())
    await runPlaywright('install', '--no-remove', '--no-shell', playwright);
  else return false;
  return true;
}

function unavailable({ name, source }: Engine): Shortfall {
  const reason = source?.debian
    ? `it is installed only on Debian. Install what your system has for ${source.debian.map(usualName).join(' and ')}`
    : `there is none for ${process.platform} on ${process.arch} with Node ${process.versions.node}. Set ${settingFor(name)} to one of your own`;
  return { reason, unavailable: true };
}

/** Makes one engine ready to run, or says what stands in the way. It rejects if a step fails. */
export async function provideEngine(
  engine: Engine,
  signal?: AbortSignal,
): Promise<Shortfall | undefined> {
  const { name, source = {} } = engine;
  const found = await engine.find();
  if (process.env[settingFor(name)]) {
    if (!found) throw missingEngine(name);
    return undefined;
  }
  if (source.debian && isDebian()) {
    // As root, also install what an installed browser lacks, such as its driver.
    if (!found || (isRoot() && isInstalled(source.debian[0]!)))
      return provideFromApt(source.debian);
  }
  if (!found) {
    const shortfall = await prepareForConda(engine);
    if (shortfall) return shortfall;
    if (!(await download(engine, signal))) return unavailable(engine);
  }

  const path = required(name, await engine.find());
  if (source.archive) return provideLibraries(engine, { packages: source.libraries });
  if (source.playwright && path === findBuild(source.playwright))
    return provideLibraries(engine, { builds: [source.playwright] });
  return undefined;
}
