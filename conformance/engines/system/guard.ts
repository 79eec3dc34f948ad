import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** Its input ends when this process does. The last line before that lists the process groups. */
const SCRIPT = `
  while read -r line; do groups=$line; done
  for group in $groups; do kill -s KILL -- -$group; done
  command -p rm -rf -- "$@" || { command -p sleep 1; command -p rm -rf -- "$@"; }`;

export interface Guard {
  /** Replaces the list of the process groups to end. */
  watch(groups: number[]): void;
  dismiss(): void;
}

/** No handler runs on SIGKILL, so a shell waits to end our programs and remove `paths` then. */
export function startGuard(paths: string[]): Guard | undefined {
  if (process.platform === 'win32') return undefined;
  const shell = spawn('/bin/sh', ['-c', SCRIPT, 'blobwright-guard', ...paths], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const input = shell.stdin as Socket;
  // If the guard is lost, every other way to end still cleans up.
  for (const part of [shell, input]) part.on('error', () => {}).unref();
  return {
    watch: (groups) => input.write(`${groups.join(' ')}\n`),
    dismiss: () => shell.kill('SIGKILL'),
  };
}
