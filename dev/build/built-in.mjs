import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';

/** Found at run time. Every other package is built in, so that an app has none to install. */
const EXTERNAL = [
  '@playwright/test',
  '@swc/core',
  'browserslist',
  'esbuild',
  'happy-dom',
  'jsdom',
  'playwright-core',
  'selenium-webdriver',
  // Optional speed-ups of `ws`.
  'bufferutil',
  'utf-8-validate',
];

export function isExternal(specifier) {
  return isBuiltin(specifier) || EXTERNAL.some((name) => `${specifier}/`.startsWith(`${name}/`));
}

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\//;
const packageAt = (id) => PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.slice(1) ?? [];

/** The package that a module belongs to, if any. */
export const packageOf = (id) => packageAt(id)[1];

function licenceIn(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : `Licence: ${license}`;
  return `${name} ${version}\n\n${text}\n`;
}

// A macro reads mime-db, so no bundle names it.
const builtIn = new Set(['node_modules/mime-db']);

/** Keeps one file with the licence of each package that any bundle so far holds code of. */
export const licences = {
  name: 'licences',
  writeBundle(_options, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    for (const id of ids.filter(packageOf)) builtIn.add(packageAt(id)[0]);
    const texts = [...new Set([...builtIn].map(licenceIn))].sort();
    const parts = ['Blobwright holds code of these packages.\n', ...texts];
    writeFileSync('dist/THIRD-PARTY-LICENSES.txt', parts.join(`\n${'-'.repeat(80)}\n\n`));
  },
};
