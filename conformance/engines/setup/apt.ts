import { spawnSync } from 'node:child_process';
import { aptArguments } from '../system/privileged.ts';
import { runCommand } from './run-command.ts';

let listsUpdated: Promise<void> | undefined;

/** A package that systems name differently is written as apt reads it: `one | other`. */
const namesOf = (choice: string): string[] => choice.split(' | ');

export const usualName = (choice: string): string => namesOf(choice)[0]!;

export function isInstalled(choice: string): boolean {
  const format = '--showformat=${db:Status-Status} ';
  const query = spawnSync('dpkg-query', ['--show', format, ...namesOf(choice)]);
  return String(query.stdout).split(' ').includes('installed');
}

/** This takes root. */
export async function installPackages(names: string[]): Promise<void> {
  // One source that is out of reach fails the update, though the packages may come from another.
  await (listsUpdated ??= runCommand('apt-get', ['update']).catch(() => {}));
  await runCommand('apt-get', aptArguments(names));
}
