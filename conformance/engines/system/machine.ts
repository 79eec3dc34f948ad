import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { settingFor } from '../locations.ts';

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

const osRelease = (): string =>
  existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';

/** Not Ubuntu, whose browser packages have the same names but only point to snaps. */
export function isDebian(): boolean {
  return /^ID="?debian"?$/m.test(osRelease());
}

/** The obstacle to an engine whose version no other system has, unless a setting names a copy. */
export function unlessDebian12(engine: string): string | undefined {
  const setting = settingFor(engine);
  if (process.env[setting] || (isDebian() && /^VERSION_ID="?12"?$/m.test(osRelease()))) return;
  return `only Debian 12 has this version. Run there, or set ${setting} to a copy of your own`;
}

/** The variables that lead to the user's display on Linux, whatever a program's home folder is. */
export function userDisplay(): NodeJS.ProcessEnv {
  if (process.platform !== 'linux') return {};
  const { DISPLAY, XAUTHORITY, WAYLAND_DISPLAY, XDG_RUNTIME_DIR = '' } = process.env;
  if (!DISPLAY && !WAYLAND_DISPLAY)
    throw new Error('Cannot show the browser: there is no display. Set DISPLAY, or drop --headed');
  return {
    DISPLAY,
    XAUTHORITY: XAUTHORITY ?? join(homedir(), '.Xauthority'),
    WAYLAND_DISPLAY: WAYLAND_DISPLAY && resolve(XDG_RUNTIME_DIR, WAYLAND_DISPLAY),
  };
}
