import { encodeUTF8, toWellFormed } from '../../convert/text.ts';
import { safeFileName } from '../../save/names/safe-file-name.ts';

/** Names that Windows cannot create, and the bidi controls that can disguise an extension. */
const UNSAFE =
  // eslint-disable-next-line no-control-regex
  /[\0-\x1f"*:<>?|\x7f-\x9f\u202a-\u202e\u2066-\u2069]|[ .]$|^(con|prn|aux|nul|(com|lpt)[^a-z]|co\w+\$|clock\$) ?(\.|$)/i;

/** File systems allow 255 bytes per name. This leaves room for a suffix such as ` (2)`. */
const MAX_NAME_BYTES = 245;

export interface PathAllocator {
  forFile(name: string): string;
  /** Ends in a slash. Empty for the root, and for a folder that already has an entry. */
  forFolder(name: string): string;
}

/**
 * Gives each entry a path that stays inside the archive and is unique, ignoring case. A second
 * `a.txt` becomes `a (2).txt`. A folder that has the name of a file is numbered in the same way.
 */
export function pathAllocator(): PathAllocator {
  /** The paths in use, each with the last number that was tried as its suffix. */
  const taken: Record<string, number | undefined> = Object.create(null);
  const folders: Record<string, string | undefined> = Object.create(null);
  const listed: Record<string, boolean | undefined> = Object.create(null);

  function claim(parent: string, name: string): string {
    const wanted = keyOf(parent + name);
    let path = parent + name;
    let key = wanted;
    while (taken[key]) {
      path = parent + name.replace(/(\.tar)?\.\w+$|$/, ` (${++taken[wanted]!})$&`);
      key = keyOf(path);
    }
    taken[key] = 1;
    return path;
  }

  const enter = (parent: string, name: string): string =>
    (folders[keyOf(parent + name)] ||= claim(parent, name) + '/');

  return {
    forFile(name) {
      const parts = partsOf(name);
      const file = parts.pop() || safeFileName('');
      return claim(parts.reduce(enter, ''), file);
    },
    forFolder(name) {
      const path = partsOf(name).reduce(enter, '');
      if (listed[path]) return '';
      listed[path] = true;
      return path;
    },
  };
}

export function namesFolder(name: string): boolean {
  return /[/\\]$/.test(name);
}

function keyOf(path: string): string {
  return (path.normalize?.() ?? path).toLowerCase();
}

function partsOf(path: string): string[] {
  return toWellFormed(path)
    .split(/[/\\]/)
    .filter((part) => !/^\.{0,2}$/.test(part))
    .map(unpackable);
}

/** Browsers never see these names, so change one only if it could not be extracted. */
function unpackable(name: string): string {
  // A UTF-16 unit takes three bytes at most.
  const fits = name.length * 3 <= MAX_NAME_BYTES || encodeUTF8(name).length <= MAX_NAME_BYTES;
  return fits && !UNSAFE.test(name) ? name : safeFileName(name);
}
