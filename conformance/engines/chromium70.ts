import { networkArguments } from './chromium.ts';
import { listening, type ChromiumProcess } from './drivers/chromium-process.ts';
import { devToolsSession } from './drivers/devtools.ts';
import { required, settingFor } from './locations.ts';
import { isRoot } from './system/machine.ts';
import { archiveOf, findOldEngine } from './tools/archives.ts';
import type { Engine, Session, SessionOptions } from './types.ts';
import { launchInWorkspace, type Workspace } from './workspace.ts';

/** Whether to do without the sandbox is for the user to decide, in a script of their own. */
function obstacleTo(name: string): string | undefined {
  if (isRoot() || process.env[settingFor(name)]) return undefined;
  return `its pages crash in its sandbox on today's Linux. Run as root in a container, or set ${settingFor(name)} to a script that starts it with --no-sandbox`;
}

const ARGS = [
  '--headless',
  '--disable-gpu',
  '--disable-background-networking',
  '--disable-dev-shm-usage',
  '--remote-debugging-port=0',
  // Chromium refuses to start its sandbox as root.
  ...(isRoot() ? ['--no-sandbox', '--no-zygote'] : []),
];

export async function startOldChromium(
  name: string,
  workspace: Workspace,
  args: string[] = [],
): Promise<ChromiumProcess> {
  const obstacle = obstacleTo(name);
  if (obstacle && !args.includes('--no-sandbox'))
    throw new Error(`Cannot start ${name}: ${obstacle}`);
  const program = workspace.start(
    required(name, findOldEngine(name)),
    [...ARGS, ...args, `--user-data-dir=${workspace.folder('profile')}`, 'about:blank'],
    { env: { HOME: workspace.root, TMPDIR: workspace.root, LANG: 'C.UTF-8' } },
  );
  return listening(program);
}

async function launch(
  name: string,
  workspace: Workspace,
  options: SessionOptions,
): Promise<Session> {
  const started = await startOldChromium(name, workspace, await networkArguments(options));
  const { call, ...session } = await devToolsSession(started, workspace, 'new');
  const downloadPath = session.downloadFolder;
  await call('Page.setDownloadBehavior', { behavior: 'allow', downloadPath });
  return session;
}

function oldChromium(name: string): Engine {
  return {
    name,
    syntax: 'es2018',
    source: {
      archive: archiveOf(name),
      libraries: ['libnss3', 'libexpat1', 'libuuid1', 'fontconfig'],
    },
    obstacle: obstacleTo(name),
    find: async () => findOldEngine(name),
    launch: (options = {}) => launchInWorkspace((workspace) => launch(name, workspace, options)),
  };
}

export const chromium70 = oldChromium('chromium70');
export const chromium78 = oldChromium('chromium78');
