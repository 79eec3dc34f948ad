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

/** Each folder knows only its children's names, so a deep path costs no more than its length. */
interface Folder {
  path: string;
  /** The names in use, each with the last number that was tried as its suffix. */
  taken: Record<string, number | undefined>;
  folders: Record<string, Folder | undefined>;
  isListed?: boolean;
}

function emptyFolder(path: string): Folder {
  return { path, taken: Object.create(null), folders: Object.create(null) };
}

function claim({ path, taken }: Folder, wanted: string): string {
  const key = keyOf(wanted);
  let name = wanted;
  while (taken[keyOf(name)]) name = wanted.replace(/(\.tar)?\.\w+$|$/, ` (${++taken[key]!})$&`);
  taken[keyOf(name)] = 1;
  return path + name;
}

function enter(parent: Folder, name: string): Folder {
  return (parent.folders[keyOf(name)] ||= emptyFolder(claim(parent, name) + '/'));
}

/**
 * Gives each entry a path that stays inside the archive and is unique, ignoring case. A second
 * `a.txt` becomes `a (2).txt`. A folder that has the name of a file is numbered in the same way.
 */
export function pathAllocator(): PathAllocator {
  const root = emptyFolder('');
  return {
    forFile(name) {
      const parts = partsOf(name);
      const file = parts.pop() || safeFileName('');
      return claim(parts.reduce(enter, root), file);
    },
    forFolder(name) {
      const folder = partsOf(name).reduce(enter, root);
      if (folder.isListed) return '';
      folder.isListed = true;
      return folder.path;
    },
  };
}

export function namesFolder(name: string): boolean {
  return /[/\\]$/.test(name);
}

function keyOf(name: string): string {
  return (name.normalize?.() ?? name).toLowerCase();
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
