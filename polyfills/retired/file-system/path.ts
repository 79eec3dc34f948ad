/** An entry's path as a list: the name of its root, then each segment. */
export type Path = string[];

/** Follows a relative or absolute path from a directory. The parent of a root is that root. */
export function resolvePath(base: Path, text: string): Path {
  const path = base.slice(0, text[0] === '/' ? 1 : base.length);
  for (const name of text.split('/')) {
    if (name === '..') path.length = Math.max(1, path.length - 1);
    else if (name && name !== '.') path.push(name);
  }
  return path;
}

export const isRoot = (path: Path): boolean => path.length === 1;

export const parentOf = (path: Path): Path => resolvePath(path, '..');

export const nameOf = (path: Path): string => (isRoot(path) ? '' : path[path.length - 1]!);

export const fullPathOf = (path: Path): string => '/' + path.slice(1).join('/');

/** Whether `inner` is `outer` or lies below it. */
export function isWithin(inner: Path, outer: Path): boolean {
  return outer.every((name, depth) => name === inner[depth]);
}

export function isValidName(name: string): boolean {
  return !/[\0\\/]|^\.\.?$/.test(name);
}
