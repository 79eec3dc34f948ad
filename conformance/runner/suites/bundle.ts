// Makes classic ES5 scripts of a user's files: esbuild follows the imports, and SWC lowers the rest.
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script as ParsedScript } from 'node:vm';
import type * as Esbuild from 'esbuild';
import { loadTool } from '../../engines/tools/get.ts';
import { tools } from '../../engines/tools/index.ts';
import { compile } from './compile.ts';
import { withPlainNew } from './plain-new.ts';
import { readScript, type Script } from './scripts.ts';

const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/** What esbuild could not do, with the file and line of each error. */
export function describeBuildFailure(failure: unknown): string {
  const { errors, message } = failure as Esbuild.BuildFailure;
  const lines = errors?.map(({ location: at, text }) =>
    at ? `${at.file}:${at.line}:${at.column + 1}: ${text}` : text,
  );
  return lines?.join('\n') ?? message;
}

function followImports(
  path: string,
  { name, source }: Script,
  options: Esbuild.BuildOptions,
): string {
  const { buildSync } = loadTool<typeof Esbuild>(tools.esbuild);
  try {
    return buildSync({
      stdin: {
        contents: source,
        sourcefile: name,
        resolveDir: dirname(resolve(path)),
        loader: isTypeScript(path) ? 'ts' : 'js',
      },
      bundle: true,
      write: false,
      logLevel: 'silent',
      target: 'es2022',
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(path)) },
      ...options,
    }).outputFiles![0]!.text;
  } catch (cause) {
    throw new Error(`Cannot compile ${name}:\n${describeBuildFailure(cause)}`, { cause });
  }
}

/**
 * SWC 1.16 turns the body of a loop that has both an `await` and a closure into a generator, which
 * its own helper refuses where there is no Symbol. This line goes first in that helper.
 */
const ACCEPT_GENERATORS = 'if (typeof Symbol !== "function" && $1 && $1.next) return $1;';

function bundle(path: string, script: Script, options: Esbuild.BuildOptions): string {
  const { name } = script;
  // Only SWC's loose `for…of` works without Symbol, and its other loose rules would change meanings.
  const source = compile(
    { name, source: withPlainNew(followImports(path, script, options)) },
    { isModule: false, env: { targets: 'chrome 120', include: ['transform-for-of'], loose: true } },
  );
  return compile(
    { name, source },
    { isModule: false, env: { targets: 'ie 9', exclude: ['transform-typeof-symbol'] } },
  ).replace(/^function _ts_values\((\w+)\) \{/m, `$& ${ACCEPT_GENERATORS}`);
}

/** A file of cases. It gets `defineCase` and its Promise from the harness. */
export function bundleCases(path: string): Script {
  const script = readScript(path);
  const code = bundle(path, script, { format: 'cjs', external: ['blobwright/conformance'] });
  const args = 'blobwrightHarness.Promise, blobwrightCases.require, {}';
  return {
    name: script.name,
    source: `(function (Promise, require, module) {${code}\n})(${args});`,
  };
}

function isModule(source: string): boolean {
  try {
    new ParsedScript(source);
    return false;
  } catch {
    return /\b(import|export)\b/.test(source);
  }
}

/** A file of `--inject`. A classic script stays as it is, since that is what its users get. */
export function bundleInjected(path: string): Script {
  const script = readScript(path);
  if (!isTypeScript(path) && !isModule(script.source)) return script;
  // The `webpack` condition picks Blobwright's ES5 build, which is made for the oldest engines.
  const code = bundle(path, script, { format: 'iife', conditions: ['webpack', 'module'] });
  return { name: script.name, source: `(function () {${code}\n})();` };
}
