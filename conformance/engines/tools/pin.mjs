// Pins a tool and all that it depends on: node conformance/engines/tools/pin.mjs jsdom@26.1.0
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'prettier';

const FLAGS = [
  '--package-lock-only',
  '--save-exact',
  // Each user fetches from the registry that their npm is set to.
  '--omit-lockfile-registry-resolved',
  '--no-audit',
  '--no-fund',
];

const isNeeded = (key) => !['license', 'funding', 'deprecated'].includes(key);

async function pin(spec) {
  const cwd = mkdtempSync(join(tmpdir(), 'blobwright-pin-'));
  try {
    writeFileSync(join(cwd, 'package.json'), '{ "name": "blobwright-tool" }');
    execFileSync('npm', ['install', ...FLAGS, spec], { cwd, stdio: 'inherit' });
    const lock = JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8'));
    const [[name, version]] = Object.entries(lock.packages[''].dependencies);
    const file = `${name.replace('@', '').replace('/', '-')}-${parseInt(version)}.json`;
    const json = JSON.stringify(lock, (key, value) => (isNeeded(key) ? value : undefined));
    const text = await format(json, { parser: 'json', printWidth: 100 });
    writeFileSync(new URL(`locks/${file}`, import.meta.url), text);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

for (const spec of process.argv.slice(2)) await pin(spec);
