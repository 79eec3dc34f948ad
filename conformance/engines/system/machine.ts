import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Not Ubuntu, whose browser packages have the same names but only point to snaps. */
export function isDebian(): boolean {
  return (
    existsSync('/etc/os-release') &&
    /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'))
  );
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
