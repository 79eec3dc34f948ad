import { join } from 'node:path';
import { processPerPage } from './drivers/process-per-page.ts';
import { builtFile, findProgram, required } from './locations.ts';
import { findNode } from './runtimes.ts';
import { noProxyForLoopback } from './system/loopback.ts';
import { findTool, manifestIn } from './tools/find.ts';
import { newestJsdom, tools, type Tool } from './tools/index.ts';
import type { Engine, Session } from './types.ts';
import { announcement } from './waiting.ts';
import { launchInWorkspace, type Program, type Workspace } from './workspace.ts';

/** Starts the package in `folder` in Node processes of its own, which can be killed if a case hangs. */
type Launch = (folder: string, workspace: Workspace) => Promise<Session>;

function startEmbedder(
  name: string,
  folder: string,
  workspace: Workspace,
  ...args: string[]
): Program {
  const main = join(folder, manifestIn(folder).main);
  const script = builtFile(`toolkit/embedders/${name}.mjs`);
  const env = { ...process.env, ...noProxyForLoopback() };
  return workspace.start(required('node', findNode()), [script, main, ...args], { env });
}

async function launchJsdom(folder: string, workspace: Workspace): Promise<Session> {
  const program = startEmbedder('jsdom', folder, workspace);
  await announcement(program, program.child.stdout!, /^(ready)$/);
  return {
    version: manifestIn(folder).version,
    open: async (url) => void program.child.stdin!.write(`${url}\n`),
    died: program.ended,
    close: workspace.close,
  };
}

/** All its windows share one Blob class, so a page would see the polyfills of the page before. */
async function launchHappyDom(folder: string, workspace: Workspace): Promise<Session> {
  const start = (url: string): Program => startEmbedder('happy-dom', folder, workspace, url);
  return { ...processPerPage(workspace, start), version: manifestIn(folder).version };
}

/** What is found is a package's folder. */
function simulatedDom(name: string, launch: Launch, tool: Tool | undefined): Engine {
  const find = (): string | undefined => findProgram(name, tool && findTool(tool));
  return {
    name,
    source: { tool },
    find: async () => find(),
    launch: () => launchInWorkspace((workspace) => launch(required(name, find()), workspace)),
  };
}

export const jsdom = simulatedDom('jsdom', launchJsdom, tools.jsdom);
export const latestJsdom = simulatedDom(
  'jsdom-latest',
  launchJsdom,
  newestJsdom(process.versions.node),
);
export const happyDom = simulatedDom('happy-dom', launchHappyDom, tools.happyDom);
