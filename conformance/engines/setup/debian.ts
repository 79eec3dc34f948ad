import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { runCommand } from './run-command.ts';

/** Not Ubuntu, whose packages of the same names only point to snaps. */
export function isDebian(): boolean {
  return (
    existsSync('/etc/os-release') &&
    /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'))
  );
}

function isInstalled(name: string): boolean {
  const query = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status} ', name]);
  return String(query.stdout).split(' ').includes('installed');
}

/** Installs those that are missing. Without root, it rejects with the one command that does. */
export async function installPackages(names: string[]): Promise<void> {
  const missing = [...new Set(names)].filter((name) => !isInstalled(name));
  if (!missing.length) return;
  const install = ['install', '--yes', '--no-install-recommends', ...missing];
  if (process.getuid?.() !== 0) {
    const command = `sudo sh -c 'apt-get update && apt-get ${install.join(' ')}'`;
    throw new Error(`Cannot install Debian's packages without root. Run:\n  ${command}`);
  }
  await runCommand('apt-get', ['update']);
  await runCommand('apt-get', install);
}
