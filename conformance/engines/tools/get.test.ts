import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../dev/scratch-folder.ts';
import { builtFile } from '../locations.ts';
import { fenceNpm } from './fence-npm.mjs';
import { fetchTools, getTool, loadTool } from './get.ts';
import { registryOfOtherManager } from './npm-settings.ts';

vi.mock('../locations.ts', { spy: true });

const TOOL = { name: 'sample-tool', lock: 'sample', range: '^1.2' };
let folder, said, npmrc;

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

function writePackage(path, manifest, source) {
  write(`${path}/package.json`, JSON.stringify(manifest));
  write(`${path}/index.js`, source);
}

/** Packs a package, and gives its entry in a lock. */
function pack(manifest, source) {
  writePackage(`${manifest.name}/package`, manifest, source);
  execFileSync('tar', ['-czf', 'packed.tgz', 'package'], { cwd: join(folder, manifest.name) });
  const path = join(folder, manifest.name, 'packed.tgz');
  const integrity = `sha512-${createHash('sha512').update(readFileSync(path)).digest('base64')}`;
  return { ...manifest, resolved: `file:${path}`, integrity, hasInstallScript: true };
}

/** Pins a tool with an install script, and a package that it needs. npm takes both from disk. */
function pinTool({ tampered = false } = {}) {
  vi.stubEnv('npm_config_offline', 'true');
  const part = pack({ name: 'sample-part', version: '1.0.0' }, 'module.exports = "pinned"');
  if (tampered) pack({ name: 'sample-part', version: '1.0.0' }, 'module.exports = "tampered"');
  const manifest = {
    name: TOOL.name,
    version: '1.5.0',
    [tampered ? 'dependencies' : 'optionalDependencies']: { 'sample-part': '1.0.0' },
    scripts: { postinstall: 'echo > script-ran' },
  };
  const packages = {
    '': { dependencies: { [TOOL.name]: '1.5.0' } },
    'node_modules/sample-tool': pack(manifest, 'module.exports = require("sample-part")'),
    'node_modules/sample-part': { ...part, optional: !tampered },
  };
  write('dist/toolkit/tools/locks/sample.json', JSON.stringify({ lockfileVersion: 3, packages }));
}

function addToProject(version) {
  const manifest = { name: TOOL.name, version };
  writePackage('project/node_modules/sample-tool', manifest, 'module.exports = "own"');
}

beforeEach(async () => {
  npmrc = await fenceNpm();
  folder = scratchFolder();
  said = vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(process, 'cwd').mockReturnValue(join(folder, 'project'));
  vi.mocked(builtFile).mockImplementation((name) => join(folder, 'dist', name));
  vi.stubEnv('BLOBWRIGHT_CACHE', join(folder, 'a cache'));
});

afterEach(() => vi.restoreAllMocks());

test("fetches a tool once, offline, and heeds none of npm's settings that would spoil it", async () => {
  pinTool();
  const settings = { global: 'true', omit: 'optional', dry_run: 'true', location: 'global' };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(`npm_config_${name}`, value);

  await fetchTools([TOOL]);
  expect(loadTool(TOOL)).toBe('pinned');
  expect(existsSync(join(getTool(TOOL), 'script-ran'))).toBe(false);
  expect(said.mock.calls).toEqual([[`Getting sample-tool@1.5.0 into ${folder}/a cache/tools`]]);
  expect(readdirSync(join(folder, 'a cache/tools'))).toHaveLength(1);
});

test('refuses a dependency with another checksum, keeps nothing, and names the way out', () => {
  pinTool({ tampered: true });
  expect(() => getTool(TOOL)).toThrow(
    /^Cannot get sample-tool@1.5.0: [^]*EINTEGRITY[^]*npm install .*sample-tool@1.5.0$/,
  );
  expect(readdirSync(join(folder, 'a cache/tools'))).toEqual([]);
});

/** Pins a tool that only a registry on loopback has, for the token `right`. Gives its key in an .npmrc. */
async function pinPrivateTool() {
  const { resolved, ...entry } = pack({ name: TOOL.name, version: '1.5.0' }, 'exports.own = 1');
  const packages = {
    '': { dependencies: { [TOOL.name]: '1.5.0' } },
    'node_modules/sample-tool': entry,
  };
  write('dist/toolkit/tools/locks/sample.json', JSON.stringify({ lockfileVersion: 3, packages }));

  const server = createServer(({ url, headers }, response) => {
    const dist = { tarball: `http://${headers.host}/packed.tgz`, integrity: entry.integrity };
    const versions = { [entry.version]: { ...entry, dist } };
    if (headers.authorization !== 'Bearer right') response.writeHead(401).end('{}');
    else if (url.endsWith('/packed.tgz'))
      response.end(readFileSync(resolved.slice('file:'.length)));
    else response.end(JSON.stringify({ name: entry.name, versions }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `//127.0.0.1:${server.address().port}/`;
}

test("uses the token in the project's .npmrc, from a subfolder, beside the user's settings", async () => {
  const registry = await pinPrivateTool();
  writeFileSync(npmrc.user, `registry=http:${registry}\n${registry}:_authToken=wrong`);
  write('project/.npmrc', `${registry}:_authToken=\${SAMPLE_TOKEN}`);
  write('project/package.json', '{}');
  write('project/web/package.json', '{}');
  vi.mocked(process.cwd).mockReturnValue(join(folder, 'project/web'));
  vi.stubEnv('SAMPLE_TOKEN', 'right');
  // npx sets this, and npm then ignores a --globalconfig of ours.
  vi.stubEnv('npm_config_globalconfig', npmrc.global);

  await fetchTools([TOOL]);
  expect(loadTool(TOOL)).toEqual({ own: 1 });
  expect(readdirSync(join(getTool(TOOL), '../..'))).not.toContain('.npmrc');
  expect(readdirSync(join(folder, 'project'))).toEqual(['.npmrc', 'package.json', 'web']);
});

test("uses the machine's global .npmrc", async ({ skip }) => {
  const query = ['config', 'get', 'globalconfig', '--no-update-notifier'];
  const found = String(execFileSync('npm', query, { cwd: folder })).trim();
  skip(found !== npmrc.global, 'This npm keeps that file in a fixed place');
  const registry = await pinPrivateTool();
  writeFileSync(npmrc.user, `registry=http:${registry}`);
  appendFileSync(npmrc.global, `${registry}:_authToken=right`);

  await fetchTools([TOOL]);
  expect(loadTool(TOOL)).toEqual({ own: 1 });
});

test('uses the global registry in a project whose devEngines name pnpm', async () => {
  const registry = await pinPrivateTool();
  writeFileSync(npmrc.global, `registry=http:${registry}`);
  write('project/.npmrc', `${registry}:_authToken=right`);
  write('project/package.json', '{ "devEngines": { "packageManager": { "name": "pnpm" } } }');

  await fetchTools([TOOL]);
  expect(loadTool(TOOL)).toEqual({ own: 1 });
});

test.for([
  ['pnpm-workspace.yaml', 'packages: [web]\nregistry: URL # ours'],
  ['pnpm-workspace.yaml', 'registries:\n  "@a": http://127.0.0.1:9/\n  default: URL'],
  ['.yarnrc.yml', 'npmRegistryServer: "URL"'],
  ['.yarnrc', 'registry "URL"'],
  ['bunfig.toml', '[install]\nregistry = { url = "URL" }'],
])('finds the registry that %s names', ([file, text]) => {
  write(`project/${file}`, text.replace('URL', 'https://npm.example.test/a/'));
  expect(registryOfOtherManager()).toBe('https://npm.example.test/a/');
});

test("uses another package manager's registry", async () => {
  const registry = await pinPrivateTool();
  writeFileSync(npmrc.user, `${registry}:_authToken=right`);
  write('project/pnpm-workspace.yaml', `registry: http:${registry}`);

  await fetchTools([TOOL]);
  expect(loadTool(TOOL)).toEqual({ own: 1 });
});

test('asks no registry if it cannot tell which the project uses', async () => {
  await pinPrivateTool();
  write('project/.yarnrc.yml', 'npmRegistryServer: "${OUR_REGISTRY}"');
  await expect(fetchTools([TOOL])).rejects.toThrow(/\.yarnrc\.yml .* set npm_config_registry/);
});

test.each(['1.2.0', '1.10.3'])("takes the project's own %s, with no npm at hand", (version) => {
  addToProject(version);
  vi.stubEnv('PATH', '');
  expect(loadTool(TOOL)).toBe('own');
  expect(said).not.toHaveBeenCalled();
});

test.each(['1.1.9', '2.0.0'])("passes over the project's own %s", (version) => {
  pinTool();
  addToProject(version);
  vi.stubEnv('PATH', '');
  expect(() => getTool(TOOL)).toThrow('Cannot get sample-tool@1.5.0: npm did not start');
});
