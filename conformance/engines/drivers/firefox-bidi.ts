import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { userDisplay } from '../system/machine.ts';
import type { Session, SessionOptions } from '../types.ts';
import { announcement, START_LIMIT, unless, within } from '../waiting.ts';
import type { Workspace } from '../workspace.ts';
import { connectSocket, type Remote } from './remote.ts';

/** Under remote control Firefox turns off its updates, its telemetry and its prompts by itself. */
const PREFERENCES = {
  'browser.download.folderList': 2,
  'browser.download.useDownloadDir': true,
  'browser.download.alwaysOpenPanel': false,
  // It would show a downloaded PDF or image in a new tab.
  'browser.download.viewableInternally.enabledTypes': '',
  'pdfjs.disabled': true,
  'browser.startup.page': 0,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.newtabpage.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  // These would use the network before remote control has begun.
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // Spare processes are half the work of a launch.
  'dom.ipc.processPrelaunch.enabled': false,
  // The runner ends a case that hangs.
  'dom.max_script_run_time': 0,
};

/** A file dialog, which Firefox 140 has no key for, stays open until the case picks something. */
const PROMPTS = {
  default: 'ignore',
  alert: 'dismiss',
  confirm: 'dismiss',
  prompt: 'dismiss',
  beforeUnload: 'accept',
};

function makeProfile(workspace: Workspace, downloadFolder: string): string {
  const profile = workspace.folder('profile');
  const lines = Object.entries({ ...PREFERENCES, 'browser.download.dir': downloadFolder }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  return profile;
}

async function listTabs({ call }: Remote): Promise<string[]> {
  const tree = await call<{ contexts: { context: string }[] }>('browsingContext.getTree', {
    maxDepth: 0,
  });
  return tree.contexts.map(({ context }) => context);
}

/** Drives the first tab with only such commands as Firefox has long had. */
async function control(address: string): Promise<Omit<Session, 'died' | 'close'>> {
  const remote = await connectSocket(`${address}/session`);
  const { call } = remote;
  const { capabilities } = await call<{ capabilities: { browserVersion: string } }>('session.new', {
    capabilities: {
      alwaysMatch: { unhandledPromptBehavior: PROMPTS },
    },
  });
  const [context] = await listTabs(remote);

  return {
    version: capabilities.browserVersion,
    async open(url) {
      for (const tab of await listTabs(remote))
        if (tab !== context) await call('browsingContext.close', { context: tab });
      await call('browsingContext.navigate', { context, url, wait: 'none' });
    },
    async upload(selector, files) {
      const { nodes } = await call<{ nodes: { sharedId: string }[] }>(
        'browsingContext.locateNodes',
        { context, locator: { type: 'css', value: selector } },
      );
      await call('input.setFiles', { context, element: { sharedId: nodes[0]?.sharedId }, files });
    },
    async click(x, y) {
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      await call('input.performActions', {
        context,
        actions: [{ type: 'pointer', id: 'mouse', actions }],
      });
    },
    async screenshot() {
      const { data } = await call<{ data: string }>('browsingContext.captureScreenshot', {
        context,
      });
      return Buffer.from(data, 'base64');
    },
  };
}

/** Starts one of Mozilla's builds. Playwright drives only the latest few; this drives older ones too. */
export async function launchOverBiDi(
  path: string,
  workspace: Workspace,
  { headed }: SessionOptions,
): Promise<Session> {
  const downloadFolder = workspace.folder('downloads');
  const profile = makeProfile(workspace, downloadFolder);
  const args = [
    ...(headed ? [] : ['--headless']),
    '--no-remote',
    '--remote-debugging-port=0',
    '--profile',
    profile,
  ];
  // As root it refuses a home folder that is another user's, as a CI's container has.
  const env = {
    ...process.env,
    ...(headed && userDisplay()),
    HOME: workspace.root,
    TMPDIR: workspace.root,
    MOZ_CRASHREPORTER_DISABLE: '1',
  };
  const program = workspace.start(path, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });

  const address = await announcement(program, program.child.stderr!, /BiDi listening on (ws:\S+)/);
  const late = `Firefox gave no session within ${START_LIMIT / 1000} s`;
  const session = await within(START_LIMIT, late, unless(program.ended, control(address)));
  return { ...session, downloadFolder, died: program.ended, close: workspace.close };
}
