import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Engine } from '../../engines/types.ts';
import type { Compiler } from '../compile.ts';
import { readScript, type Script } from '../scripts.ts';

type Syntax = Engine['syntax'];

/** The scripts and pages of a checkout. */
export interface Sources {
  has(path: string): boolean;
  /** The file's text, with its JavaScript in a syntax that the engine parses. */
  read(path: string, syntax?: Syntax): Script;
}

/** The server of web-platform-tests serves this file under another name. */
const ALIASES = new Map([['resources/WebIDLParser.js', 'resources/webidl2/lib/webidl2.js']]);

const INLINE_SCRIPT = /(?<=<script>).*?(?=<\/script>)/gs;

function lower(compiler: Compiler, script: Script, target: NonNullable<Syntax>): string {
  const code = compiler.lower(script, { jsc: { target } });
  // SWC leaves BigInt literals, and one would cost a whole file its results.
  return target === 'es5'
    ? code.replace(/(?<=^\s*|[[(,=] ?)(0x[\da-f]+|\d+)n\b/gim, "BigInt('$1')")
    : code;
}

function withSyntax(compiler: Compiler, { name, source }: Script, syntax: Syntax): string {
  if (syntax && name.endsWith('.js')) return lower(compiler, { name, source }, syntax);
  if (syntax && name.endsWith('.html'))
    return source.replace(INLINE_SCRIPT, (code) => lower(compiler, { name, source: code }, syntax));
  return source;
}

/** Reads each file once, and lowers it once for each old syntax. */
export function sourcesOf(checkout: string, compiler: Compiler): Sources {
  const cache = new Map<string, Script>();
  const locate = (path: string): string => join(checkout, ALIASES.get(path) ?? path);
  return {
    has: (path) => existsSync(locate(path)),
    read(path, syntax) {
      const key = `${syntax} ${path}`;
      if (!cache.has(key)) {
        const script = readScript(locate(path));
        cache.set(key, { ...script, source: withSyntax(compiler, script, syntax) });
      }
      return cache.get(key)!;
    },
  };
}
