import { join } from 'node:path';
import type { Session } from '../types.ts';
import type { Workspace } from '../workspace.ts';
import { nameDownload } from './name-download.ts';
import type { Remote } from './remote.ts';

type Call = Remote['call'];

/** Picks files and clicks in a page of any Chromium. */
export function inputOver(call: Call): Required<Pick<Session, 'upload' | 'click'>> {
  return {
    async upload(selector, files) {
      const { root } = await call<{ root: { nodeId: number } }>('DOM.getDocument', { depth: 0 });
      const input = await call<object>('DOM.querySelector', { nodeId: root.nodeId, selector });
      await call('DOM.setFileInputFiles', { ...input, files });
    },
    async click(x, y) {
      for (const type of ['mousePressed', 'mouseReleased'])
        await call('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
    },
  };
}

export function crashOf(remote: Remote): Promise<string> {
  return new Promise((resolve) =>
    remote.on('Inspector.targetCrashed', () => resolve('the page crashed')),
  );
}

/** Under remote control, a download that has its own name would replace an earlier one of that name. */
function nameDownloads(browser: Remote, unnamed: string, folder: string): void {
  const names = new Map<string, string>();
  browser.on<{ guid: string; suggestedFilename: string }>(
    'Browser.downloadWillBegin',
    ({ guid, suggestedFilename }) => names.set(guid, suggestedFilename),
  );
  browser.on<{ guid: string; state: string }>('Browser.downloadProgress', ({ guid, state }) => {
    if (state === 'completed') nameDownload(join(unnamed, guid), names.get(guid) ?? guid, folder);
  });
}

async function closeOtherPages({ call }: Remote, kept: string): Promise<void> {
  const { targetInfos } = await call<{ targetInfos: { targetId: string; type: string }[] }>(
    'Target.getTargets',
  );
  for (const { targetId, type } of targetInfos) {
    // It may be closing by itself.
    if (type === 'page' && targetId !== kept)
      await call('Target.closeTarget', { targetId }).catch(() => {});
  }
}

/** Opens an incognito page in today's Chromium, and drives it. `died` tells only of a crash. */
export async function controlChromium(
  browser: Remote,
  workspace: Workspace,
): Promise<Omit<Session, 'close'>> {
  const { product } = await browser.call<{ product: string }>('Browser.getVersion');
  const context = await browser.call<object>('Target.createBrowserContext');
  const { targetId } = await browser.call<{ targetId: string }>('Target.createTarget', {
    ...context,
    url: 'about:blank',
  });
  const { sessionId } = await browser.call<{ sessionId: string }>('Target.attachToTarget', {
    targetId,
    flatten: true,
  });
  const call: Call = (method, params) => browser.call(method, params, sessionId);

  const downloadFolder = workspace.folder('downloads');
  const downloadPath = workspace.folder('unnamed');
  nameDownloads(browser, downloadPath, downloadFolder);
  // A dialog would block the page. It is gone already if the page is.
  browser.on<{ type: string }>('Page.javascriptDialogOpening', ({ type }) =>
    call('Page.handleJavaScriptDialog', { accept: type === 'beforeunload' }).catch(() => {}),
  );
  await Promise.all([
    browser.call('Browser.setDownloadBehavior', {
      ...context,
      behavior: 'allowAndName',
      downloadPath,
      eventsEnabled: true,
    }),
    call('Inspector.enable'),
    call('Page.enable'),
    // A file dialog then stays open until the case picks something.
    call('Page.setInterceptFileChooserDialog', { enabled: true }),
    call('Emulation.setFocusEmulationEnabled', { enabled: true }),
  ]);

  return {
    ...inputOver(call),
    version: product.replace(/^\D+/, ''),
    downloadFolder,
    reservesNoNames: true,
    async open(url) {
      await closeOtherPages(browser, targetId);
      await call('Page.navigate', { url });
    },
    died: crashOf(browser),
  };
}
