import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { builtFile } from '../engines/locations.ts';
import { whyUnreadable } from '../report/why-unreadable.ts';

/** A classic script of a page. */
export interface Script {
  /** What error messages call it. */
  name: string;
  source: string;
}

/** Reads a script as a browser would: as UTF-8, unless a byte-order mark says UTF-16. */
export function readScript(path: string): Script {
  try {
    const bytes = readFileSync(path);
    const mark = bytes.toString('hex', 0, 2);
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
    return { name: basename(path), source: new TextDecoder(encoding).decode(bytes) };
  } catch (cause) {
    throw new Error(`Cannot read ${path}: ${whyUnreadable(cause)}`, { cause });
  }
}

const built = new Map<string, Script>();

/** A script that the build makes, by its path in dist/. */
export function builtScript(name: string): Script {
  if (!built.has(name)) built.set(name, readScript(builtFile(name)));
  return built.get(name)!;
}
