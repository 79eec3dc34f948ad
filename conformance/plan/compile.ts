import type * as Swc from '@swc/core';
import type * as Esbuild from 'esbuild';
import { fetchTools, loadTool } from '../engines/tools/get.ts';
import { tools } from '../engines/tools/index.ts';
import type { Script } from './scripts.ts';

/** The heavy tools that a user's files need: esbuild follows imports, and SWC lowers syntax. */
export interface Compiler {
  build: typeof Esbuild.build;
  lower(script: Script, options: Swc.Options): string;
}

export type GetCompiler = () => Promise<Compiler>;

async function loadCompiler(signal?: AbortSignal): Promise<Compiler> {
  await fetchTools([tools.esbuild, tools.swc], signal);
  const { transformSync } = loadTool<typeof Swc>(tools.swc);
  return {
    build: loadTool<typeof Esbuild>(tools.esbuild).build,
    lower({ name, source }, options) {
      try {
        return transformSync(source, { filename: name, swcrc: false, isModule: false, ...options })
          .code;
      } catch (cause) {
        const reason = String((cause as Error).message ?? cause).split('Caused by:')[0]!;
        throw new Error(`Cannot compile ${name}:\n${reason.trimEnd()}`, { cause });
      }
    },
  };
}

/** Loads the compiler once, and only if it is asked for: Blobwright's own cases need none. */
export function compilerLoader(signal?: AbortSignal): GetCompiler {
  let loading: Promise<Compiler> | undefined;
  return () => (loading ??= loadCompiler(signal));
}
