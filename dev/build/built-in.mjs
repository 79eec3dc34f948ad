import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The packages of which the build holds code, so that an app has none of them to install. */
export const BUILT_IN = [
  '@swc/helpers',
  'chardet',
  'core-js',
  'fflate',
  'mime-db',
  'promise-polyfill',
  'web-streams-polyfill',
  'ws',
];

/** Whether an import is left for Node to resolve: its own modules, and the toolkit's heavy tools. */
export function isExternal(specifier) {
  const isPath = /^[./\0]|^[a-z]:[\\/]/i.test(specifier);
  const isOf = (name) => `${specifier}/`.startsWith(`${name}/`);
  return !isPath && !['blobwright', ...BUILT_IN].some(isOf);
}

/** The built-in package that a module belongs to, if any. */
export function packageOf(id) {
  return BUILT_IN.find((name) => id.replaceAll('\\', '/').includes(`/node_modules/${name}/`));
}

function licenceOf(name) {
  const folder = join('node_modules', name);
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

/** Emits the licences of the built-in packages, as one file. */
export const licences = {
  name: 'licences',
  generateBundle() {
    const parts = ['Blobwright holds code of these packages.\n', ...BUILT_IN.map(licenceOf)];
    const source = parts.join(`\n${'-'.repeat(80)}\n\n`);
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
  },
};
