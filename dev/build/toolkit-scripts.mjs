import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { script } from './bundles.mjs';
import { isExternal } from './built-in.mjs';
import { shorten } from './shorten.mjs';
import { stripTypes } from './syntax.mjs';

const ALL_CASES = 'blobwright:cases';

/** The module that imports every file of cases. */
const allCases = {
  name: 'all-cases',
  resolveId: (id) => (id === ALL_CASES ? id : null),
  load(id) {
    if (id !== ALL_CASES) return null;
    const quoted = (...path) => JSON.stringify(resolve('conformance', ...path));
    const imports = readdirSync('conformance/cases', { recursive: true })
      .filter((path) => path.endsWith('.case.ts'))
      .sort()
      .map((path) => `import ${quoted('cases', path)};`);
    return [...imports, `export * from ${quoted('runner/harness/cases.ts')};`].join('\n');
  },
};

/** Gives a bundle, and the helpers that lowering adds, a Promise on engines that have none. */
const privatePromise = {
  name: 'private-promise',
  renderChunk: {
    order: 'post',
    handler: (code) => `(function(Promise){${code}\n}).call(this,blobwrightHarness.Promise);`,
  },
};

function pageScript(input, file, options) {
  return script(input, `dist/toolkit/${file}.js`, { compact: false, ...options });
}

/** Copies what the engines need that is no script: their Python embedders and lock files. */
const engineFiles = {
  name: 'engine-files',
  generateBundle() {
    const paths = readdirSync('conformance/engines', { recursive: true });
    for (const fileName of paths.filter((path) => /\.(py|json)$/.test(path))) {
      const source = readFileSync(resolve('conformance/engines', fileName));
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
};

/** The embedders that run as modules. PhantomJS takes a classic script. */
const moduleEmbedders = readdirSync('conformance/engines/embedders')
  .filter((file) => /^[\w-]+\.ts$/.test(file) && file !== 'phantom.ts')
  .map((file) => basename(file, '.ts'));

function embedderModule(name) {
  return {
    input: `./conformance/engines/embedders/${name}.ts`,
    external: isExternal,
    plugins: [stripTypes],
    output: { file: `dist/toolkit/embedders/${name}.mjs`, format: 'esm' },
  };
}

/** The toolkit's own bundles, which run inside the engine under test. */
export default [
  pageScript('conformance/runner/harness/main.ts', 'harness', {
    name: 'blobwrightHarness',
    plugins: [engineFiles],
  }),
  pageScript(ALL_CASES, 'cases', {
    name: 'blobwrightCases',
    plugins: [allCases, shorten(), privatePromise],
  }),
  pageScript('conformance/profiles/main.ts', 'profiles', {
    name: 'blobwrightProfiles',
    plugins: [shorten()],
  }),
  pageScript('conformance/runner/wpt/main.ts', 'wpt', { name: 'blobwrightWpt' }),
  pageScript('conformance/runner/wpt/builtins.ts', 'wpt-builtins', { compact: true }),
  pageScript('conformance/runner/visits/shell.ts', 'shell'),
  pageScript('conformance/engines/embedders/phantom.ts', 'embedders/phantom'),
  ...moduleEmbedders.map(embedderModule),
];
