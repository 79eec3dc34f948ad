import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { readScript, type Script } from '../../conformance/plan/scripts.ts';

const fileOf = (path: string): Script =>
  readScript(createRequire(import.meta.url).resolve(`../../node_modules/${path}`));

function bundled(name: string): Script {
  const { outputFiles } = buildSync({
    entryPoints: [name],
    bundle: true,
    write: false,
    target: 'es5',
    tsconfigRaw: '{}',
  });
  return { name, source: outputFiles[0]!.text };
}

const coreJS = bundled('core-js/stable');
const promise = bundled('core-js/stable/promise');

/** The polyfills of a legacy app, each after what it needs on an old engine. */
export const OTHER_POLYFILLS: Record<string, Script[]> = {
  'core-js': [coreJS],
  'whatwg-fetch': [promise, fileOf('whatwg-fetch/dist/fetch.umd.js')],
  'formdata-polyfill': [fileOf('formdata-polyfill/formdata.min.js')],
  'url-polyfill': [fileOf('url-polyfill/url-polyfill.js')],
  'web-streams-polyfill': [promise, fileOf('web-streams-polyfill/dist/polyfill.es5.js')],
  'zone.js': [coreJS, fileOf('zone.js/bundles/zone.umd.js')],
};
