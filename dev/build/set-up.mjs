// Gets what the tests need and this machine lacks: the engines, and programs that read our files.
import { runnerImport } from 'vite';

/** Each program, with the Debian package that holds it. Java needs its compiler to run a source. */
const PROGRAMS = { unzip: 'unzip', python3: 'python3', javac: 'default-jdk-headless' };
const SLOW_PROGRAMS = { soffice: 'libreoffice-writer-nogui', 'django-admin': 'python3-django' };
const isSlow = process.argv.includes('--slow');
if (isSlow) Object.assign(PROGRAMS, SLOW_PROGRAMS);

const load = async (path) => (await runnerImport(path)).module;
const { engines } = await load('./conformance/engines/index.ts');
const { onPath } = await load('./conformance/engines/locations.ts');
const { setUp } = await load('./conformance/engines/setup/set-up.ts');
const { SAMPLED_ENGINES } = await load('./dev/sample.ts');

/** Besides those of the matrix, `npm test` runs a bundler's output on PhantomJS 2.1, and an entry in Bun. */
const isNeeded = ({ name }) => isSlow || [...SAMPLED_ENGINES, 'phantom21', 'bun'].includes(name);

// They are got as engines are, so that a user without root is given one command for all.
const programs = Object.entries(PROGRAMS).map(([name, debianPackage]) => ({
  name,
  find: async () => onPath(name),
  source: { debian: [debianPackage] },
}));

const { faults, notes } = await setUp([...engines.filter(isNeeded), ...programs], { named: false });
for (const line of [...notes, ...faults]) console.error(line);
if (faults.length || !Object.keys(PROGRAMS).every((name) => onPath(name))) process.exitCode = 2;
