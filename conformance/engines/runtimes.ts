import { join } from 'node:path';
import { builtFile, findProgram, onPath, required } from './locations.ts';
import { processPerPage } from './drivers/process-per-page.ts';
import { findInCache, findInProject, platformPackages } from './tools/find.ts';
import { tools, type Tool } from './tools/index.ts';
import type { Engine, Session } from './types.ts';
import { noProxyForLoopback } from './system/loopback.ts';
import { versionOf } from './system/version.ts';
import { launchInWorkspace, type Program } from './workspace.ts';

/** Node, Deno and Bun have one global scope, so each page is a process. */
function launch(
  path: string,
  argsFor: (url: URL, emptyFolder: string) => string[],
): Promise<Session> {
  return launchInWorkspace(async (workspace) => {
    const env = {
      ...process.env,
      ...noProxyForLoopback(),
      DENO_DIR: workspace.root,
      DENO_NO_UPDATE_CHECK: '1',
      BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
      // Bun would upload a report of each crash.
      DO_NOT_TRACK: '1',
      NO_COLOR: '1',
    };
    function start(url: string): Program {
      const args = [
        ...argsFor(new URL(url), workspace.root),
        builtFile('toolkit/embedders/runtime.mjs'),
        url,
      ];
      return workspace.start(path, args, { env, stdio: ['pipe', 'ignore', 'pipe'] });
    }
    return { ...processPerPage(workspace, start), version: await versionOf(workspace, path, env) };
  });
}

export function findNode(): string | undefined {
  const underNode = !('deno' in process.versions || 'bun' in process.versions);
  return findProgram('node', underNode ? process.execPath : onPath('node'));
}

const EXE = process.platform === 'win32' ? '.exe' : '';

/**
 * Finds the runtime that runs this process, the project's, the one on PATH or that of the cache.
 * Its program lies at `original` in its platform's package, until an install script makes it `moved`.
 */
function findRuntime(tool: Tool, original: string, moved: string): string | undefined {
  const programsIn = (folder: string | undefined): string[] =>
    folder
      ? [...platformPackages(folder).map((one) => join(one, original)), join(folder, moved)]
      : [];
  return findProgram(
    tool.name,
    tool.name in process.versions ? process.execPath : undefined,
    ...programsIn(findInProject(tool)),
    onPath(tool.name),
    ...programsIn(findInCache(tool)),
  );
}

const findDeno = (): string | undefined => findRuntime(tools.deno, `deno${EXE}`, `deno${EXE}`);
const findBun = (): string | undefined => findRuntime(tools.bun, `bin/bun${EXE}`, 'bin/bun.exe');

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
  // In the project's folder it would read the project's settings, which may preload scripts.
  launch: async () =>
    launch(required('bun', findBun()), (_url, emptyFolder) => [
      '--no-install',
      `--cwd=${emptyFolder}`,
    ]),
};
