import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { userDisplay } from '../system/machine.ts';
import type { Session, SessionOptions } from '../types.ts';
import { announcement, START_LIMIT, unless, within } from '../waiting.ts';
import type { Workspace } from '../workspace.ts';
import type { Call } from './calls.ts';
import { commonPreferences, firefoxEnvironment, type Preferences } from './firefox-settings.ts';
import { connectMarionette } from './marionette.ts';

const PREFERENCES: Preferences = {
  // Marionette chooses a port, and prints it with `dump`.
  'marionette.port': 0,
  'browser.dom.window.dump.enabled': true,
  'browser.download.folderList': 2,
  'browser.download.useDownloadDir': true,
  'browser.download.alwaysOpenPanel': false,
  // It would show a downloaded PDF or image in a new tab.
  'browser.download.viewableInternally.enabledTypes': '',
  'pdfjs.disabled': true,
};

/**
 * Before version 98, Firefox asks what to do with each download, and no preference covers all types.
 * This runs in the browser's own interface, and answers "Save File".
 */
const ALWAYS_SAVE = `
  const { nsUnknownContentTypeDialog } = ChromeUtils.import('resource://gre/modules/HelperAppDlg.jsm');
  nsUnknownContentTypeDialog.prototype.reallyShow = function () {
    this.notify((this._saveToDiskTimer = {}));
  };`;

/** Marionette has no events, so we poll for an alert that blocks the page. */
const ALERT_INTERVAL = 250;

function makeProfile(workspace: Workspace, preferences: Preferences): string {
  const profile = workspace.folder('profile');
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  return profile;
}

/** Gives the browser's version. */
async function startSession(call: Call): Promise<string> {
  const { capabilities } = await call<{ capabilities: { browserVersion: string } }>(
    'WebDriver:NewSession',
    { pageLoadStrategy: 'none', unhandledPromptBehavior: 'dismiss' },
  );
  if (parseInt(capabilities.browserVersion) < 98) {
    await call('Marionette:SetContext', { value: 'chrome' });
    await call('WebDriver:ExecuteScript', { script: ALWAYS_SAVE, args: [] });
    await call('Marionette:SetContext', { value: 'content' });
  }
  return capabilities.browserVersion;
}

async function control(port: number): Promise<Omit<Session, 'died' | 'close'> & { call: Call }> {
  const call = await connectMarionette(port);
  const valueOf = async <T>(method: string, params?: object): Promise<T> =>
    (await call<{ value: T }>(method, params)).value;
  const version = await startSession(call);
  const firstTab = await valueOf<string>('WebDriver:GetWindowHandle');
  // Firefox 68 and 78 call the handle a name.
  const switchTo = (handle: string): Promise<void> =>
    call('WebDriver:SwitchToWindow', { handle, name: handle });

  return {
    call,
    version,
    async open(url) {
      for (const tab of await call<string[]>('WebDriver:GetWindowHandles')) {
        if (tab === firstTab) continue;
        await switchTo(tab);
        await call('WebDriver:CloseWindow');
        await switchTo(firstTab);
      }
      await call('WebDriver:Navigate', { url });
    },
    async upload(selector, paths) {
      const query = { using: 'css selector', value: selector };
      const [id] = Object.values(await valueOf<object>('WebDriver:FindElement', query));
      await call('WebDriver:ElementSendKeys', { id, text: paths.join('\n') });
    },
    async click(x, y) {
      const actions = [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      const mouse = { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions };
      await call('WebDriver:PerformActions', { actions: [mouse] });
    },
    async screenshot() {
      const png = await valueOf<string>('WebDriver:TakeScreenshot', { full: false });
      return Buffer.from(png, 'base64');
    },
  };
}

/** Starts one of Mozilla's builds that is too old for Playwright. */
export async function launchOverMarionette(
  path: string,
  workspace: Workspace,
  options: SessionOptions,
): Promise<Session> {
  const downloadFolder = workspace.folder('downloads');
  const profile = makeProfile(workspace, {
    ...(await commonPreferences(options)),
    ...PREFERENCES,
    'browser.download.dir': downloadFolder,
  });
  const env = {
    ...process.env,
    ...(options.headed ? userDisplay() : { MOZ_HEADLESS: '1' }),
    ...firefoxEnvironment(workspace.folder('home')),
    TMPDIR: workspace.root,
    MOZ_CRASHREPORTER_DISABLE: '1',
    // The sandbox of an old build forbids system calls that today's C library makes.
    MOZ_DISABLE_CONTENT_SANDBOX: '1',
  };
  const args = ['--marionette', '--no-remote', '--profile', profile];
  const program = workspace.start(path, args, { env });

  const port = await announcement(program, program.child.stdout!, /Listening on port (\d+)/);
  const late = `Firefox gave no session within ${START_LIMIT / 1000} s`;
  const { call, ...session } = await within(
    START_LIMIT,
    late,
    unless(program.ended, control(+port)),
  );
  // The command fails when there is no alert. The timer restarts on each reply, so calls never pile up.
  const alerts: NodeJS.Timeout = setTimeout(async () => {
    await call('WebDriver:DismissAlert').catch(() => {});
    alerts.refresh();
  }, ALERT_INTERVAL);
  void program.ended.then(() => clearTimeout(alerts));
  return { ...session, downloadFolder, died: program.ended, close: workspace.close };
}
