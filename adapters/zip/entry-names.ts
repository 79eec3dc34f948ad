import { safeFileName } from '../save/names/safe-file-name.ts';

/**
 * Gives each entry a path that stays inside the archive and that no other has, on a file system that
 * ignores case too. A second `a.txt` becomes `a (2).txt`, and so does a folder that meets a file.
 */
export function entryNamer(): (path: string) => string {
  /** What is taken, and the number at which the search for a free name goes on. */
  const taken: Record<string, number | undefined> = Object.create(null);
  const folders: Record<string, string | undefined> = Object.create(null);
  const keyOf = (path: string): string => (path.normalize?.() ?? path).toLowerCase();

  function claim(parent: string, name: string): string {
    const key = keyOf(parent + name);
    let path = parent + name;
    while (taken[keyOf(path)])
      path = parent + name.replace(/(\.tar)?\.\w+$|$/, ` (${++taken[key]!})$&`);
    taken[keyOf(path)] = 1;
    return path;
  }

  return (path) => {
    const names = path.split(/[/\\]/).filter((name) => !/^\.{0,2}$/.test(name));
    // Nothing hides in an archive, so `.gitignore` may keep its dot.
    const safe = names.map((name) =>
      /^\.[^.\s]/.test(name)
        ? '.' + safeFileName('_' + name.slice(1)).slice(1)
        : safeFileName(name),
    );
    const file = safe.pop() || safeFileName('');
    const parent = safe.reduce(
      (parent, name) => (folders[keyOf(parent + name)] ||= claim(parent, name) + '/'),
      '',
    );
    return claim(parent, file);
  };
}
