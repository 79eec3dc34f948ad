// `npm start`: the few engines that between them show each mend, from BlobBuilder to msSaveBlob.
import { spawnSync } from 'node:child_process';

const COMMAND = 'dist/esm/conformance/cli/main.js';
const ENGINES = ['--engine', 'chromium,firefox,webkit,deno,phantom19'];

function run(program, ...args) {
  return spawnSync(program, args, { stdio: 'inherit' }).status ?? 2;
}

const blobwright = (...args) => run(process.execPath, COMMAND, ...args);

process.exitCode =
  run(process.execPath, process.env.npm_execpath, 'run', 'build') ||
  blobwright('setup', ...ENGINES) ||
  blobwright(...ENGINES, '--profile', 'ie11', ...process.argv.slice(2));
console.log('\nFor every engine and profile, run: npm run matrix');
