import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { allOnPath } from '../locations.ts';

/** A browser's own program is far larger than this; a script that starts one is not. */
const LARGEST_SCRIPT = 65_536;

/** A link to the program `snap`, or one of the scripts that Ubuntu puts in a browser's place. */
function leadsToSnap(path: string): boolean {
  if (basename(realpathSync(path)) === 'snap') return true;
  if (statSync(path).size > LARGEST_SCRIPT) return false;
  return /^#![^]*(\/snap\/bin\/|\bsnap run\b)/.test(readFileSync(path, 'latin1'));
}

/**
 * The first of some browsers that is on PATH and no snap. A snap has a temporary folder of its own,
 * so it would find neither the profile nor the files that it is given.
 */
export function installedBrowser(...names: string[]): string | undefined {
  return allOnPath(...names).find((path) => !leadsToSnap(path));
}
