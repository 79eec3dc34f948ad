import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { userDisplay } from '../system/machine.ts';
import type { BrowserOptions } from '../types.ts';
import { announcement, START_LIMIT, unless, within } from '../waiting.ts';
import { launchInWorkspace, type Program, type Workspace } from '../workspace.ts';
import type { Call } from './calls.ts';
import { commonPreferences, firefoxEnvironment, type Preferences } from './firefox-settings.ts';
import { connectMarionette } from './marionette.ts';

/** One of Mozilla's builds, of any age, with a Marionette session. */
export interface Firefox {
  version: string;
  workspace: Workspace;
  program: Program;
  downloadFolder: string;
  marionette: Call;
}

export interface FirefoxOptions extends BrowserOptions {
  /** Also listens for WebDriver BiDi. */
  bidi?: boolean;
  /** The sandbox of an old build forbids system calls that today's C library makes. */
  withoutSandbox?: boolean;
}

const PREFERENCES: Preferences = {
  // Marionette chooses a port, and prints it with `dump`.
  'marionette.port': 0,
  'browser.dom.window.dump.enabled': true,
  'browser.download.folderList': 2,
  'browser.download.useDownloadDir': true,
  'browser.download.alwaysOpenPanel': false,
  // The rest is as Playwright starts it.
  'devtools.jsonview.enabled': false,
  'dom.security.https_first': false,
  'dom.testing.testutils.enabled': true,
  'layout.testing.top-level-always-active': true,
};

function makeProfile(workspace: Workspace, preferences: Preferences): string {
  const profile = workspace.folder('profile');
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  return profile;
}

function environment(workspace: Workspace, options: FirefoxOptions): NodeJS.ProcessEnv {
  return {
    ...process.env,
    ...(options.headed ? userDisplay() : { MOZ_HEADLESS: '1' }),
    ...firefoxEnvironment(workspace.folder('home')),
    ...(options.withoutSandbox && { MOZ_DISABLE_CONTENT_SANDBOX: '1' }),
    TMPDIR: workspace.shortRoot(),
    MOZ_REMOTE_ALLOW_SYSTEM_ACCESS: '1',
    // A page that crashes ends the browser, which is the only way to learn of it.
    MOZ_CRASHREPORTER: '1',
    MOZ_CRASHREPORTER_NO_REPORT: '1',
    MOZ_CRASHREPORTER_SHUTDOWN: '1',
  };
}

async function startSession(port: number): Promise<Pick<Firefox, 'marionette' | 'version'>> {
  const marionette = await connectMarionette(port);
  const { capabilities } = await marionette<{ capabilities: { browserVersion: string } }>(
    'WebDriver:NewSession',
    { pageLoadStrategy: 'none', unhandledPromptBehavior: 'dismiss' },
  );
  return { marionette, version: capabilities.browserVersion };
}

/** Starts Firefox and gives it to `drive`. If that fails, Firefox is ended. */
export function startFirefox<T>(
  path: string,
  options: FirefoxOptions,
  drive: (firefox: Firefox) => Promise<T>,
): Promise<T> {
  return launchInWorkspace(async (workspace) => {
    const downloadFolder = workspace.folder('downloads');
    const profile = makeProfile(workspace, {
      ...(await commonPreferences(options)),
      ...PREFERENCES,
      'browser.download.dir': downloadFolder,
      ...options.firefoxUserPrefs,
    });
    const args = ['--marionette', '--no-remote', '--profile', profile, ...(options.args ?? [])];
    if (options.bidi) args.push('--remote-debugging-port=0');
    const program = workspace.start(path, args, { env: environment(workspace, options) });

    const port = await announcement(program, program.child.stdout!, /Listening on port (\d+)/);
    const driven = startSession(+port).then((session) =>
      drive({ ...session, workspace, program, downloadFolder }),
    );
    const late = `Firefox gave no session within ${START_LIMIT / 1000} s`;
    return within(START_LIMIT, late, unless(program.ended, driven));
  });
}

/** Runs the body of a function in the browser's own interface, with its privileges. */
export async function runInChrome(
  { marionette }: Firefox,
  script: string,
  ...args: unknown[]
): Promise<void> {
  await marionette('Marionette:SetContext', { value: 'chrome' });
  await marionette('WebDriver:ExecuteScript', { script, args, sandbox: 'system' });
  await marionette('Marionette:SetContext', { value: 'content' });
}

/** A headless Firefox crashes in the system's file dialog, so this puts an unseen one in its place. */
export function replaceFileDialog(firefox: Firefox, then: 'cancel' | 'stay open'): Promise<void> {
  const script = `
    const cancels = arguments[0];
    const createInstance = () => ({
      QueryInterface: ChromeUtils.generateQI([Ci.nsIFilePicker]),
      init() {}, appendFilter() {}, appendFilters() {}, appendRawFilter() {},
      open: (answer) => cancels && answer.done(Ci.nsIFilePicker.returnCancel),
    });
    const id = Components.ID('{7c1f6a52-3d0e-4b89-9a47-5e2b8c60d1f3}');
    Components.manager.QueryInterface(Ci.nsIComponentRegistrar)
      .registerFactory(id, '', '@mozilla.org/filepicker;1', { createInstance });`;
  return runInChrome(firefox, script, then === 'cancel');
}
