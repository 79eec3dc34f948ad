import { join } from 'node:path';
import { builtFile, findProgram, onPath, required } from './locations.ts';
import { processPerPage } from './drivers/process-per-page.ts';
import { findInCache, findInProject, platformPackages } from './tools/find.ts';
import { tools } from './tools/index.ts';
import type { Engine, Session } from './types.ts';
import { versionOf } from './system/version.ts';
import { launchInWorkspace, type Program } from './workspace.ts';

/** Node, Deno and Bun have one global scope, so each page is a process. */
function launch(path: string, argsFor: (url: URL) => string[]): Promise<Session> {
  return launchInWorkspace(async (workspace) => {
    const env = {
      ...process.env,
      DENO_DIR: workspace.root,
      DENO_NO_UPDATE_CHECK: '1',
      BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
      // Bun would upload a report of each crash.
      DO_NOT_TRACK: '1',
      NO_COLOR: '1',
    };
    // In the workspace, since Bun reads the settings of the folder in which it starts.
    function start(url: string): Program {
      const args = [...argsFor(new URL(url)), builtFile('toolkit/runtime-host.mjs'), url];
      return workspace.start(path, args, {
        env,
        cwd: workspace.root,
        stdio: ['pipe', 'ignore', 'pipe'],
      });
    }
    return { ...processPerPage(workspace, start), version: await versionOf(workspace, path, env) };
  });
}

const underDeno = 'deno' in process.versions;
const underBun = 'bun' in process.versions;

export function findNode(): string | undefined {
  return findProgram('node', underDeno || underBun ? onPath('node') : process.execPath);
}

const EXE = process.platform === 'win32' ? '.exe' : '';

/** An install script moves the program out of its platform's package, but none may have run. */
function programsIn(folder: string | undefined, original: string, moved: string): string[] {
  if (!folder) return [];
  return [...platformPackages(folder).map((one) => join(one, original)), join(folder, moved)];
}

function findDeno(): string | undefined {
  const programs = (folder?: string): string[] => programsIn(folder, `deno${EXE}`, `deno${EXE}`);
  return findProgram(
    'deno',
    underDeno ? process.execPath : undefined,
    ...programs(findInProject(tools.deno)),
    onPath('deno'),
    ...programs(findInCache(tools.deno)),
  );
}

function findBun(): string | undefined {
  const programs = (folder?: string): string[] =>
    programsIn(folder, `bin/bun${EXE}`, 'bin/bun.exe');
  return findProgram(
    'bun',
    underBun ? process.execPath : undefined,
    ...programs(findInProject(tools.bun)),
    onPath('bun'),
    ...programs(findInCache(tools.bun)),
  );
}

export const node: Engine = {
  name: 'node',
  find: async () => findNode(),
  launch: async () => launch(required('node', findNode()), () => []),
};

export const deno: Engine = {
  name: 'deno',
  source: { tool: tools.deno },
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

export const bun: Engine = {
  name: 'bun',
  source: { tool: tools.bun },
  find: async () => findBun(),
  launch: async () => launch(required('bun', findBun()), () => ['--no-install']),
};
