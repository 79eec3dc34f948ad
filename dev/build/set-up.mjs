// Gets what the tests need and this machine lacks: the engines, and the programs that read our archives.
import { runnerImport } from 'vite';

/** Each program, with the Debian package that holds it. Java needs its compiler to run a source file. */
const PROGRAMS = { unzip: 'unzip', python3: 'python3', javac: 'default-jdk-headless' };

const load = async (path) => (await runnerImport(`./conformance/engines/${path}`)).module;
const { engines } = await load('index.ts');
const { onPath } = await load('locations.ts');
const { setUp } = await load('setup/set-up.ts');

const missing = () => Object.keys(PROGRAMS).filter((program) => !onPath(program));

try {
  const packages = missing().map((program) => PROGRAMS[program]);
  await setUp(engines, console.log, packages);
  if (missing().length) {
    throw new Error(`Cannot run the tests without ${missing().join(', ')} on PATH: install them.`);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
