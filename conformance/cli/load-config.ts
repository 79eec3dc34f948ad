import { once } from 'node:events';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type * as Esbuild from 'esbuild';
import { builtFile } from '../engines/locations.ts';
import { fetchTools, loadTool } from '../engines/tools/get.ts';
import { tools } from '../engines/tools/index.ts';
import type { Config } from '../runner/options.ts';
import { describeBuildFailure } from '../runner/suites/bundle.ts';
import type { Flags, Invocation } from './arguments.ts';
import { checkConfig } from './check-config.ts';

export const CONFIG_FILES = ['ts', 'js', 'mjs'].map(
  (extension) => `blobwright.config.${extension}`,
);

/** Under `npx` the project may have no Blobwright of its own for the config file to import. */
const thisBlobwright: Esbuild.Plugin = {
  name: 'this-blobwright',
  setup: (build) =>
    build.onResolve({ filter: /^blobwright\/conformance$/ }, ({ kind }) => {
      const tree = kind === 'require-call' ? 'cjs' : 'esm';
      const path = builtFile(`${tree}/conformance/index.js`);
      return { path: tree === 'cjs' ? path : pathToFileURL(path).href, external: true };
    }),
};

/** Milliseconds that a config file may take. */
const LOAD_LIMIT = 30_000;

/** Rejects when the time is up, or as soon as nothing is left that could end a wait. */
async function giveUp(signal?: AbortSignal): Promise<never> {
  await Promise.race([
    once(process, 'beforeExit'),
    delay(LOAD_LIMIT, undefined, { ref: false, signal }),
  ]);
  throw new Error('it awaits something that does not come');
}

/** The default export of a file in TypeScript, ESM or CommonJS, which Node 20 cannot all import. */
async function evaluate(file: string, signal: AbortSignal): Promise<unknown> {
  const url = JSON.stringify(pathToFileURL(file));
  const folder = JSON.stringify(dirname(file));
  const { outputFiles } = await loadTool<typeof Esbuild>(tools.esbuild).build({
    entryPoints: [file],
    bundle: true,
    write: false,
    logLevel: 'silent',
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [thisBlobwright],
    define: { __dirname: folder, 'import.meta.dirname': folder, 'import.meta.url': url },
    banner: { js: `const require = (await import('node:module')).createRequire(${url});` },
  });
  // Beside the file, so that it finds the project's packages.
  const compiled = `${file}.${process.pid}.mjs`;
  writeFileSync(compiled, outputFiles[0]!.text);
  try {
    return (await Promise.race([import(pathToFileURL(compiled).href), giveUp(signal)])).default;
  } finally {
    rmSync(compiled);
  }
}

/** Makes the paths of a config file in `folder` relative to the current folder. */
function rebase(config: Config, folder: string): Config {
  // Glob patterns take forward slashes on Windows too.
  const at = (path: string): string =>
    isAbsolute(path) ? path : join(folder, path).replaceAll('\\', '/');
  const { app, cases, inject, wpt, expect, out } = config;
  return {
    ...config,
    app: app && { ...app, directory: app.directory && at(app.directory), cwd: at(app.cwd ?? '.') },
    cases: cases?.map(at),
    inject: inject?.map(at),
    wpt: wpt && at(wpt),
    expect: expect && at(expect),
    out: out && at(out),
  };
}

/** The file that `--config` names, or else the one in the current folder, if there is one. */
async function loadConfig(flags: Flags, signal: AbortSignal): Promise<Config> {
  if (flags['no-config']) return {};
  const [file, another] = flags.config
    ? [flags.config]
    : CONFIG_FILES.filter((name) => existsSync(name));
  if (!file) return {};
  try {
    if (another) throw new Error(`there is ${another} too; remove one, or choose with --config`);
    if (!existsSync(file)) throw new Error('there is no such file');
    await fetchTools([tools.esbuild], signal);
    const config = await evaluate(resolve(file), signal);
    checkConfig(config);
    return rebase(config, dirname(file));
  } catch (cause) {
    throw new Error(`Cannot use ${file}: ${describeBuildFailure(cause)}`, { cause });
  }
}

/** Adds the config file to an invocation. What it says about the reports fills in missing flags. */
export async function withConfig(invocation: Invocation, signal: AbortSignal): Promise<Invocation> {
  const config = await loadConfig(invocation.flags, signal);
  // There `--out` names a module, and not the folder of the reports.
  if (invocation.command === 'polyfills') return { ...invocation, config };
  const { expect, update, out, verbose } = config;
  const flags = { expect, update, out, verbose, ...invocation.flags };
  if (flags.update && !flags.expect)
    throw new Error('Cannot --update: name the file with --expect');
  return { ...invocation, flags, config };
}
