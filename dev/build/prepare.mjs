// Builds the package for `npm pack` and for an install from git.
import { execSync } from 'node:child_process';

// Before version 11, `npm pack --ignore-scripts` runs this all the same. The tests pack so, and a
// build would take dist/ away from those that run beside them.
if (process.env.npm_config_ignore_scripts !== 'true')
  execSync('npm run build', { stdio: 'inherit' });
