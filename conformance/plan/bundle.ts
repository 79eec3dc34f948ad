// Makes classic ES5 scripts of a user's files: esbuild follows the imports, and SWC lowers the rest.
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import type * as Esbuild from 'esbuild';
import type { Compiler, GetCompiler } from './compile.ts';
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

async function followImports(
  { build }: Compiler,
  path: string,
  { name, source }: Script,
  options: Esbuild.BuildOptions,
): Promise<string> {
  try {
    const { outputFiles } = await build({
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
    });
    return outputFiles![0]!.text;
  } catch (cause) {
    throw new Error(`Cannot compile ${name}:\n${describeBuildFailure(cause)}`, { cause });
  }
}

/**
 * SWC 1.16 turns the body of a loop that has both an `await` and a closure into a generator, which
 * its own helper refuses where there is no Symbol. This line goes first in that helper.
 */
const ACCEPT_GENERATORS = 'if (typeof Symbol !== "function" && $1 && $1.next) return $1;';

async function bundle(
  compiler: Compiler,
  path: string,
  script: Script,
  options: Esbuild.BuildOptions,
): Promise<string> {
  const { name } = script;
  // Only SWC's loose `for…of` works without Symbol, and its other loose rules would change meanings.
  const source = compiler.lower(
    { name, source: withPlainNew(await followImports(compiler, path, script, options)) },
    { env: { targets: 'chrome 120', include: ['transform-for-of'], loose: true } },
  );
  return compiler
    .lower({ name, source }, { env: { targets: 'ie 9', exclude: ['transform-typeof-symbol'] } })
    .replace(/^function _ts_values\((\w+)\) \{/m, `$& ${ACCEPT_GENERATORS}`);
}

/** A file of cases. It gets `defineCase` and its Promise from the harness. */
export async function bundleCases(path: string, getCompiler: GetCompiler): Promise<Script> {
  const script = readScript(path);
  const code = await bundle(await getCompiler(), path, script, {
    format: 'cjs',
    external: ['blobwright/conformance'],
  });
  const args = 'blobwrightHarness.Promise, blobwrightCases.require, {}';
  return {
    name: script.name,
    source: `(function (Promise, require, module) {${code}\n})(${args});`,
  };
}

function parsesAs(sourceType: 'script' | 'module', source: string): boolean {
  try {
    return !!parse(source, { ecmaVersion: 'latest', sourceType });
  } catch {
    return false;
  }
}

/** A file of `--inject`. A classic script stays as it is, since that is what its users get. */
export async function bundleInjected(path: string, getCompiler: GetCompiler): Promise<Script> {
  const script = readScript(path);
  // One that parses as neither goes to the engine too, which reports its error as it would to them.
  const isModule = !parsesAs('script', script.source) && parsesAs('module', script.source);
  if (!isTypeScript(path) && !isModule) return script;
  // The `webpack` condition picks Blobwright's ES5 build, which is made for the oldest engines.
  const code = await bundle(await getCompiler(), path, script, {
    format: 'iife',
    conditions: ['webpack', 'module'],
  });
  return { name: script.name, source: `(function () {${code}\n})();` };
}
