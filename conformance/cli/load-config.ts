import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Esbuild from 'esbuild';
import { builtFile } from '../engines/locations.ts';
import { fetchTools, loadTool } from '../engines/tools/get.ts';
import { tools } from '../engines/tools/index.ts';
import { within } from '../engines/waiting.ts';
import type { Invocation } from '../options/arguments.ts';
import { checkConfig } from '../options/config.ts';
import { CONFIG_KEYS, type Config, type Options } from '../options/table.ts';
import { describeBuildFailure } from '../plan/bundle.ts';

const CONFIG_FILES = ['ts', 'js', 'mjs'].map((extension) => `blobwright.config.${extension}`);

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
const LOAD_LIMIT = 15_000;

/** The default export of a file in TypeScript, ESM or CommonJS, which Node 20 cannot all import. */
async function evaluate(file: string, signal: AbortSignal): Promise<object> {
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
    const late = `it awaits something that has not come within ${LOAD_LIMIT / 1000} s`;
    return (await within(LOAD_LIMIT, late, import(pathToFileURL(compiled).href), signal)).default;
  } finally {
    rmSync(compiled);
  }
}

/** Makes the paths of a config file in `folder` relative to the current folder. */
function rebase(config: Config, folder: string): Config {
  // Glob patterns take forward slashes on Windows too.
  const at = (path: string): string =>
    isAbsolute(path) ? path : join(folder, path).replaceAll('\\', '/');
  const entries = Object.entries(config).map(([key, value]) => {
    if (!value || !CONFIG_KEYS[key]!.kind.isPath) return [key, value];
    return [key, Array.isArray(value) ? value.map(at) : at(value as string)];
  });
  return Object.fromEntries(entries);
}

/** The file that `--config` names, or else the one in the current folder, if there is one. */
async function loadConfig(flags: Options, signal: AbortSignal): Promise<Config> {
  if (flags.noConfig) return {};
  const [file, another] = flags.config
    ? [flags.config]
    : CONFIG_FILES.filter((name) => existsSync(name));
  if (!file) return {};
  try {
    if (another) throw new Error(`there is ${another} too; remove one, or choose with --config`);
    if (!existsSync(file)) throw new Error('there is no such file');
    await fetchTools([tools.esbuild], signal);
    const config = await evaluate(resolve(file), signal);
    if (Object.prototype.toString.call(config) !== '[object Object]')
      throw new Error('its default export must be an object');
    checkConfig(config);
    return rebase(config, dirname(file));
  } catch (cause) {
    throw new Error(`Cannot use ${file}: ${describeBuildFailure(cause)}`, { cause });
  }
}

/** Puts the config file under the flags. */
export async function withConfig(invocation: Invocation, signal: AbortSignal): Promise<Invocation> {
  const { command, flags } = invocation;
  const config = await loadConfig(flags, signal);
  // `--profile ie11` must run that alone, and `--wpt` runs in place of any cases.
  if (flags.engines || flags.profiles || flags.targets || flags.webdriver)
    config.engines = config.profiles = config.targets = config.webdriver = undefined;
  if (flags.wpt) config.cases = undefined;
  // There `--out` names a module, and not the folder of the reports.
  if (command === 'polyfills') config.out = undefined;
  return { ...invocation, options: { ...config, ...flags } };
}
