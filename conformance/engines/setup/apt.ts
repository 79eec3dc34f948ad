import { spawnSync } from 'node:child_process';
import { APT_INSTALL } from '../system/privileged.ts';
import { runCommand } from './run-command.ts';

let listsUpdated: Promise<void> | undefined;

export function isInstalled(name: string): boolean {
  const query = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status} ', name]);
  return String(query.stdout).split(' ').includes('installed');
}

/** This takes root. */
export async function installPackages(names: string[]): Promise<void> {
  // One source that is out of reach fails the update, though the packages may come from another.
  await (listsUpdated ??= runCommand('apt-get', ['update']).catch(() => {}));
  await runCommand('apt-get', [...APT_INSTALL, ...names]);
}
