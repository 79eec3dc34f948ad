import { createRequire } from 'node:module';
import type { Options } from '@swc/core';
import type { Script } from './scripts.ts';

/** Rewrites a script with SWC, which is loaded only for this. */
export function compile({ name, source }: Script, options: Options): string {
  const { transformSync }: typeof import('@swc/core') = createRequire(import.meta.url)('@swc/core');
  try {
    return transformSync(source, { filename: name, swcrc: false, ...options }).code;
  } catch (cause) {
    const reason = String((cause as Error).message ?? cause).split('Caused by:')[0]!;
    throw new Error(`Cannot compile ${name}:\n${reason.trimEnd()}`, { cause });
  }
}
