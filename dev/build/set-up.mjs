// Gets what the tests need and this machine lacks: the engines, and programs that read our files.
import { runnerImport } from 'vite';

/** Each program, with the Debian package that holds it. Java needs its compiler to run a source. */
const PROGRAMS = { unzip: 'unzip', python3: 'python3', javac: 'default-jdk-headless' };
const SLOW_PROGRAMS = { soffice: 'libreoffice-writer-nogui', 'django-admin': 'python3-django' };
if (process.argv.includes('--slow')) Object.assign(PROGRAMS, SLOW_PROGRAMS);

const load = async (path) => (await runnerImport(`./conformance/engines/${path}`)).module;
const { engines } = await load('index.ts');
const { onPath } = await load('locations.ts');
const { setUp } = await load('setup/set-up.ts');

// They are got as engines are, so that a user without root is given one command for all.
const programs = Object.entries(PROGRAMS).map(([name, debianPackage]) => ({
  name,
  find: async () => onPath(name),
  source: { debian: [debianPackage] },
}));

const { faults, notes } = await setUp([...engines, ...programs], { named: false });
for (const line of [...notes, ...faults]) console.error(line);
if (faults.length || !Object.keys(PROGRAMS).every((name) => onPath(name))) process.exitCode = 2;
