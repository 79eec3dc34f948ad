import { spawnSync } from 'node:child_process';

/** `npm run` and `npx` pass their own settings down, and a user's may be anything. */
const OVERRIDES = [
  '--prefix=.',
  '--global=false',
  '--workspaces=false',
  '--dry-run=false',
  '--package-lock',
  '--ignore-scripts',
  '--loglevel=error',
];

/** Runs npm on one folder, with no script of any package. Throws what npm says if it fails. */
export function runNpm(args: string[], cwd: string): void {
  const { error, status, signal, stderr } = spawnSync('npm', [...args, ...OVERRIDES], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    // On Windows npm is a batch file. Its arguments here are constants.
    shell: process.platform === 'win32',
  });
  if (error) throw new Error(`npm did not start (${error.message})`);
  if (signal) throw new Error(`npm was ended by ${signal}`);
  if (status !== 0) throw new Error(`npm failed\n${stderr.trimEnd()}`);
}
