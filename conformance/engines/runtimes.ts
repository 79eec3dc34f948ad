import { dirname, join } from 'node:path';
import { builtFile, cachedFile, findProgram, onPath, packageFile, required } from './locations.ts';
import { processPerPage } from './process-per-page.ts';
import type { Engine, Session } from './types.ts';
import { versionOf } from './version.ts';
import { launchInWorkspace, type Program } from './workspace.ts';

/** Node and Deno have one global scope, so each page is a process. */
function launch(path: string, argsFor: (url: URL) => string[]): Promise<Session> {
  return launchInWorkspace(async (workspace) => {
    const env = {
      ...process.env,
      DENO_DIR: workspace.root,
      DENO_NO_UPDATE_CHECK: '1',
      NO_COLOR: '1',
    };
    function start(url: string): Program {
      const args = [...argsFor(new URL(url)), builtFile('toolkit/runtime-host.mjs'), url];
      return workspace.start(path, args, { env, stdio: ['pipe', 'ignore', 'pipe'] });
    }
    return { ...processPerPage(workspace, start), version: await versionOf(workspace, path, env) };
  });
}

const underDeno = 'deno' in process.versions;

export function findNode(): string | undefined {
  return findProgram('node', underDeno ? onPath('node') : process.execPath);
}

function findDeno(): string | undefined {
  const program = process.platform === 'win32' ? 'deno.exe' : 'deno';
  const manifest = packageFile('deno/package.json');
  return findProgram(
    'deno',
    underDeno ? process.execPath : undefined,
    manifest && join(dirname(manifest), program),
    onPath('deno'),
    cachedFile('deno', 'node_modules', 'deno', program),
    cachedFile('deno', 'node_modules', '.bin', program),
  );
}

export const node: Engine = {
  name: 'node',
  find: async () => findNode(),
  launch: async () => launch(required('node', findNode()), () => []),
};

export const deno: Engine = {
  name: 'deno',
  find: async () => findDeno(),
  launch: async () =>
    launch(required('deno', findDeno()), ({ href, hostname }) => [
      'run',
      '--no-config',
      '--no-prompt',
      `--allow-net=${hostname}`,
      `--allow-read=${builtFile('toolkit')}`,
      `--location=${href}`,
    ]),
};
