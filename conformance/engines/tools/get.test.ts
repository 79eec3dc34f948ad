import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../scratch-folder.ts';
import { builtFile } from '../locations.ts';
import { fetchTools, getTool, loadTool } from './get.ts';

vi.mock('../locations.ts', { spy: true });

const TOOL = { name: 'sample-tool', lock: 'sample', from: '1.2', below: '2' };
let folder, said;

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

/** Pins a tool with an install script, and a package that it needs. */
function pinTool({ tampered = false } = {}) {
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

beforeEach(() => {
  folder = scratchFolder();
  said = vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(process, 'cwd').mockReturnValue(join(folder, 'project'));
  vi.mocked(builtFile).mockImplementation((name) => join(folder, 'dist', name));
  vi.stubEnv('BLOBWRIGHT_CACHE', join(folder, 'a cache'));
  vi.stubEnv('npm_config_cache', join(folder, 'npm'));
  vi.stubEnv('npm_config_offline', 'true');
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test("fetches a tool once, says so, and heeds none of npm's settings that would spoil it", () => {
  pinTool();
  const settings = { global: 'true', omit: 'optional', dry_run: 'true', prefix: folder };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(`npm_config_${name}`, value);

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

/** A registry on loopback that gives one package, and only for a token. */
async function privateRegistry({ resolved, ...entry }, token) {
  const server = createServer(({ url, headers }, response) => {
    const dist = { tarball: `http://${headers.host}/packed.tgz`, integrity: entry.integrity };
    const versions = { [entry.version]: { ...entry, dist } };
    if (headers.authorization !== `Bearer ${token}`) response.writeHead(401).end('{}');
    else if (url.endsWith('/packed.tgz'))
      response.end(readFileSync(resolved.slice('file:'.length)));
    else response.end(JSON.stringify({ name: entry.name, versions }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `//127.0.0.1:${server.address().port}/`;
}

test("uses the token in the project's .npmrc, from a subfolder, beside the user's settings", async () => {
  const entry = pack({ name: TOOL.name, version: '1.5.0' }, 'module.exports = "private"');
  const packages = {
    '': { dependencies: { [TOOL.name]: '1.5.0' } },
    'node_modules/sample-tool': { ...entry, resolved: undefined },
  };
  write('dist/toolkit/tools/locks/sample.json', JSON.stringify({ lockfileVersion: 3, packages }));
  const registry = await privateRegistry(entry, 'right');
  write('user.npmrc', `registry=http:${registry}\n${registry}:_authToken=wrong`);
  write('project/.npmrc', `${registry}:_authToken=\${SAMPLE_TOKEN}`);
  write('project/package.json', '{}');
  write('project/web/package.json', '{}');
  vi.mocked(process.cwd).mockReturnValue(join(folder, 'project/web'));
  // If the settings were lost, this would keep the request from the public registry.
  vi.stubEnv('npm_config_https_proxy', `http:${registry}`);
  vi.stubEnv('SAMPLE_TOKEN', 'right');
  vi.stubEnv('npm_config_userconfig', join(folder, 'user.npmrc'));
  for (const name of ['npm_config_offline', 'npm_config_registry', 'NPM_CONFIG_REGISTRY'])
    vi.stubEnv(name, undefined);

  await fetchTools([TOOL]);
  expect(loadTool(TOOL)).toBe('private');
  expect(readdirSync(join(getTool(TOOL), '../..'))).not.toContain('.npmrc');
  expect(readdirSync(join(folder, 'project'))).toEqual(['.npmrc', 'package.json', 'web']);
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
