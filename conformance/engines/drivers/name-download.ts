import { existsSync, renameSync } from 'node:fs';
import { basename, join, parse } from 'node:path';

function unusedPath(folder: string, fileName: string): string {
  const { name, ext } = parse(fileName);
  let path = join(folder, name + ext);
  for (let copy = 1; existsSync(path); copy++) path = join(folder, `${name} (${copy})${ext}`);
  return path;
}

/** Moves a download that is stored under a random name to `folder`, under the one that the browser chose. */
export function nameDownload(stored: string, name: string, folder: string): void {
  try {
    renameSync(stored, unusedPath(folder, name));
  } catch {
    // The file system refuses that name, which the random one then shows; or the session has ended.
    if (existsSync(stored)) renameSync(stored, join(folder, basename(stored)));
  }
}
