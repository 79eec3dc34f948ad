// Renews conformance/compat/table.json. Given a results.json, it first renews the measurements of
// the engines in that. Usage: node dev/compat/main.mjs [RESULTS]
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { runnerImport } from 'vite';

const MEASUREMENTS = 'dev/compat/measurements.json';

const load = async (file) => (await runnerImport(`./dev/compat/${file}`)).module;
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

async function write(filepath, value) {
  const options = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(JSON.stringify(value), options));
}

const [results] = process.argv.slice(2);
if (results) {
  const all = [...read(MEASUREMENTS), ...(await load('measure.ts')).measurementsIn(read(results))];
  await write(MEASUREMENTS, [...new Map(all.map((one) => [one.name, one])).values()]);
}

const { makeTable } = await load('make-table.ts');
await write('conformance/compat/table.json', makeTable(read(MEASUREMENTS)));
