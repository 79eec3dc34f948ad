import { join } from 'node:path';
import { builtFile, findProgram, required } from './locations.ts';
import { findNode } from './runtimes.ts';
import { findTool, manifestIn } from './tools/find.ts';
import { newestJsdom, tools, type Tool } from './tools/index.ts';
import type { Engine, Session } from './types.ts';
import { announcement } from './waiting.ts';
import { launchInWorkspace, type Workspace } from './workspace.ts';

type Host = 'jsdom' | 'happy-dom';

/** The package runs in a Node process of its own, which can be killed when a case hangs. */
async function launch(host: Host, folder: string, workspace: Workspace): Promise<Session> {
  const { main, version } = manifestIn(folder);
  const args = [builtFile(`toolkit/${host}-host.mjs`), join(folder, main)];
  const program = workspace.start(required('node', findNode()), args);
  await announcement(program, program.child.stdout!, /^(ready)$/);
  return {
    version,
    open: async (url) => void program.child.stdin!.write(`${url}\n`),
    died: program.ended,
    close: workspace.close,
  };
}

/** What is found is a package's folder. */
function simulatedDom(name: string, host: Host, tool: Tool | undefined): Engine {
  const find = (): string | undefined => findProgram(name, tool && findTool(tool));
  return {
    name,
    source: { tool },
    find: async () => find(),
    launch: () => launchInWorkspace((workspace) => launch(host, required(name, find()), workspace)),
  };
}

export const jsdom = simulatedDom('jsdom', 'jsdom', tools.jsdom);
export const latestJsdom = simulatedDom(
  'jsdom-latest',
  'jsdom',
  newestJsdom(process.versions.node),
);
export const happyDom = simulatedDom('happy-dom', 'happy-dom', tools.happyDom);
