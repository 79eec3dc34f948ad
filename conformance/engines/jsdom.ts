import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtFile, cachedFile, findProgram, packageFile, required } from './locations.ts';
import { findNode } from './runtimes.ts';
import type { Engine, Session } from './types.ts';
import { announcement } from './waiting.ts';
import { launchInWorkspace, type Workspace } from './workspace.ts';

/** The package's folder. The project's own comes first: it is the one that its tests run on. */
function findJsdom(): string | undefined {
  const manifest = packageFile('jsdom/package.json');
  return findProgram(
    'jsdom',
    manifest && join(manifest, '..'),
    cachedFile('jsdom/node_modules/jsdom'),
  );
}

async function launch(workspace: Workspace): Promise<Session> {
  const folder = required('jsdom', findJsdom());
  const { main, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const args = [builtFile('toolkit/jsdom-host.mjs'), join(folder, main)];
  const program = workspace.start(required('node', findNode()), args);
  await announcement(program, program.child.stdout!, /^(ready)$/);
  return {
    version,
    open: async (url) => void program.child.stdin!.write(`${url}\n`),
    died: program.ended,
    close: workspace.close,
  };
}

export const jsdom: Engine = {
  name: 'jsdom',
  find: async () => findJsdom(),
  launch: () => launchInWorkspace(launch),
};
