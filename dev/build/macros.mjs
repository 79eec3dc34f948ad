import { runnerImport } from 'vite';

const modules = new Map();

async function evaluate(path) {
  const { module } = await runnerImport(path);
  const toCode = ([name, value]) => `export const ${name} = ${JSON.stringify(value)};`;
  return Object.entries(module).map(toCode).join('\n');
}

/** Runs each `*.macro.ts` module at build time, and ships its exports as JSON in its place. */
export const macros = {
  name: 'macros',
  load(id) {
    if (!id.endsWith('.macro.ts')) return null;
    if (!modules.has(id)) modules.set(id, evaluate(id));
    return modules.get(id);
  },
};
