// Builds the package for `npm pack` and for an install from git.
import { execSync } from 'node:child_process';
import { sep } from 'node:path';

const { INIT_CWD, npm_command: command, npm_config_ignore_scripts: ignoreScripts } = process.env;

// An install from git runs no `prepack`. It shows by npm having been started in another project.
const isDependency = !`${INIT_CWD}${sep}`.startsWith(`${process.cwd()}${sep}`);
const isPacking = command === 'pack' || command === 'publish' || isDependency;

// After an install in a clone, each script builds what it needs.
const isOwnInstall = !isDependency && (command === 'ci' || command === 'install');

// Before version 11, `npm pack --ignore-scripts` runs this script all the same.
if (ignoreScripts !== 'true' && !isOwnInstall) {
  execSync('npm run build', { stdio: 'inherit' });
  if (isPacking) await import('./entry-folders.mjs');
}
