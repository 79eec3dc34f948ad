import type { Session } from '../types.ts';
import { replaceFileDialog, runInChrome, type Firefox } from './firefox-process.ts';

/** Firefox would show a downloaded PDF or image in a new tab. */
const NEVER_SHOW = `
  Services.prefs.setCharPref('browser.download.viewableInternally.enabledTypes', '');
  Services.prefs.setBoolPref('pdfjs.disabled', true);`;

/**
 * Before version 98, Firefox asks what to do with each download, and no preference covers all types.
 * This answers "Save File".
 */
const ALWAYS_SAVE = `
  const { nsUnknownContentTypeDialog } = ChromeUtils.import('resource://gre/modules/HelperAppDlg.jsm');
  nsUnknownContentTypeDialog.prototype.reallyShow = function () {
    this.notify((this._saveToDiskTimer = {}));
  };`;

/** Marionette has no events, so we poll for an alert that blocks the page. */
const ALERT_INTERVAL = 250;

function dismissAlerts({ marionette, program }: Firefox): void {
  // The command fails when there is no alert. The timer restarts on each reply, so calls never pile up.
  const alerts: NodeJS.Timeout = setTimeout(async () => {
    await marionette('WebDriver:DismissAlert').catch(() => {});
    alerts.refresh();
  }, ALERT_INTERVAL);
  void program.ended.then(() => clearTimeout(alerts));
}

/** One of Mozilla's older builds, as an engine of the matrix. */
export async function marionetteSession(firefox: Firefox): Promise<Session> {
  const { marionette: call, version, downloadFolder, program, workspace } = firefox;
  const valueOf = async <T>(method: string, params?: object): Promise<T> =>
    (await call<{ value: T }>(method, params)).value;
  // Firefox 68 and 78 call the handle a name.
  const switchTo = (handle: string): Promise<void> =>
    call('WebDriver:SwitchToWindow', { handle, name: handle });

  await runInChrome(firefox, NEVER_SHOW + (parseInt(version) < 98 ? ALWAYS_SAVE : ''));
  await replaceFileDialog(firefox, 'stay open');
  const firstTab = await valueOf<string>('WebDriver:GetWindowHandle');
  dismissAlerts(firefox);

  return {
    version,
    downloadFolder,
    died: program.ended,
    close: workspace.close,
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
      // Marionette adds to the files that a `multiple` input has. A person's choice replaces them.
      const script = `const input = document.querySelector(arguments[0]); input.value = ''; return input`;
      const input = await valueOf<object>('WebDriver:ExecuteScript', { script, args: [selector] });
      const [id] = Object.values(input);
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
  };
}
