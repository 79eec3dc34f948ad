import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type * as Playwright from 'playwright-core';
import { findProgram, settingFor } from '../locations.ts';
import { commandFor, hasApt, missingLibrary } from '../system/privileged.ts';
import { findTool } from '../tools/find.ts';
import { loadTool } from '../tools/get.ts';
import { tools } from '../tools/index.ts';
import type { BuildName } from '../types.ts';

/** Loaded on demand: it takes half a second, and most engines do without. */
export function playwright(): typeof Playwright {
  return loadTool(tools.playwright);
}

/** Where Playwright keeps its builds by default, on each system that it has builds for. */
function systemCache(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const caches: Partial<Record<NodeJS.Platform, string>> = {
    linux: XDG_CACHE_HOME || join(homedir(), '.cache'),
    darwin: join(homedir(), 'Library', 'Caches'),
    win32: LOCALAPPDATA || join(homedir(), 'AppData', 'Local'),
  };
  return caches[process.platform];
}

export function hasBuildsForThisSystem(): boolean {
  return !!systemCache();
}

/** The program of one of Playwright's own builds, if this machine has it. */
export function findBuild(name: BuildName): string | undefined {
  const cache = systemCache();
  if (!cache) return undefined;
  // Only Playwright knows the path, but it is not worth a download where there can be no build.
  const folder = process.env.PLAYWRIGHT_BROWSERS_PATH || join(cache, 'ms-playwright');
  if (!existsSync(folder) && !findTool(tools.playwright)) return undefined;
  const type = playwright()[name];
  try {
    return [type.executablePath()].find(existsSync);
  } catch {
    // It has no build for this processor.
    return undefined;
  }
}

/** The program that a browser's setting names; else the system's own; else Playwright's build. */
export function findBrowser(name: BuildName, installed: string | undefined): string | undefined {
  return installed || process.env[settingFor(name)]
    ? findProgram(name, installed)
    : findBuild(name);
}

/** Playwright checks for libraries only when it chooses the program itself, and not for Chromium. */
export function explainFailedStart(name: BuildName, path: string, error: Error): Error {
  const library = missingLibrary(error);
  if (!library || !hasApt() || path !== findBuild(name)) return error;
  const advice = `To install the libraries of Playwright's build, run:\n  ${commandFor([{ builds: [name] }])}`;
  return new Error(`${library}: cannot open shared object file. ${advice}`, { cause: error });
}
