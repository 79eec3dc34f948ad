import type { Options } from '@swc/core';
import { loadTool } from '../../engines/tools/get.ts';
import { tools } from '../../engines/tools/index.ts';
import type { Script } from './scripts.ts';

/** Rewrites a script with SWC, which is loaded only for this. */
export function compile({ name, source }: Script, options: Options): string {
  const { transformSync } = loadTool<typeof import('@swc/core')>(tools.swc);
  try {
    return transformSync(source, { filename: name, swcrc: false, ...options }).code;
  } catch (cause) {
    const reason = String((cause as Error).message ?? cause).split('Caused by:')[0]!;
    throw new Error(`Cannot compile ${name}:\n${reason.trimEnd()}`, { cause });
  }
}
