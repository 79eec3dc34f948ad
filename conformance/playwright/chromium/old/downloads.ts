import { randomUUID } from 'node:crypto';
import { existsSync, renameSync, watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Workspace } from '../../../engines/workspace.ts';
import { ignoreFailure, type Fields, type Wire } from '../wire.ts';
import type { Pages, PageTarget } from './targets.ts';

const UNFINISHED = '.crdownload';
/** How long a download may take to show in its folder. */
const FILE_WAIT = 750;

/** These versions report no downloads, so each page gets a folder, and the folder is watched. */
export function translateDownloads(wire: Wire, pages: Pages, workspace: Workspace): void {
  const behaviours = new Map<string, Fields>();
  const watchers = new Map<string, FSWatcher[]>();
  const urls = new Map<string | undefined, string>();
  /** The pages that have shown a document. A pop-up that only downloads is no page to Playwright. */
  const shown = new Set<string | undefined>();
  const downloading = new WeakSet<PageTarget>();
  const folderOf = (page: PageTarget): string => workspace.folder(`downloads/${page.targetId}`);

  /** Only one context at a time can download: the last for which this was called. */
  let allowedContext: string | undefined;
  function allowDownloads(page: PageTarget): Promise<Fields> {
    allowedContext = page.browserContextId;
    const behavior = behaviours.get(allowedContext)?.behavior === 'deny' ? 'deny' : 'allow';
    const params = { behavior, downloadPath: folderOf(page) };
    return wire.call('Page.setDownloadBehavior', params, page.session);
  }

  /**
   * A pop-up starts to load before we can allow its downloads, and a quick one is dropped unseen.
   * If its navigation has ended in neither a document nor a download, it is made again.
   */
  async function repeatIfDropped(page: PageTarget): Promise<void> {
    const { targetId, session } = page;
    // The answer waits while a navigation is under way.
    const isEmpty = async (): Promise<boolean> =>
      (await wire.call('Page.getFrameTree', {}, session)).frameTree.frame.url.length <= ':'.length;
    if (!(await isEmpty())) return;
    const { url } = (await wire.call('Target.getTargetInfo', { targetId })).targetInfo;
    await delay(FILE_WAIT, undefined, { ref: false });
    if (!/^(https?|blob):/.test(url) || !(await isEmpty())) return;
    await delay(FILE_WAIT, undefined, { ref: false });
    if (!downloading.has(page)) await wire.call('Page.navigate', { url }, session);
  }

  function watchFolder(folder: string, page: PageTarget, playwrightsFolder: string): FSWatcher {
    const running = new Map<string, string>();
    function begin(name: string): void {
      const guid = randomUUID();
      running.set(name, guid);
      downloading.add(page);
      const frameId = shown.has(page.session) ? page.targetId : (page.openerId ?? page.targetId);
      const url = urls.get(page.session) ?? '';
      urls.delete(page.session);
      wire.emit('Browser.downloadWillBegin', { guid, frameId, url, suggestedFilename: name });
    }
    function end(name: string, state: string): void {
      const guid = running.get(name)!;
      running.delete(name);
      if (state === 'completed') renameSync(join(folder, name), join(playwrightsFolder, guid));
      wire.emit('Browser.downloadProgress', { guid, state });
    }

    return watch(folder, { persistent: false }, (_change, file) => {
      if (page.isBlocked) return;
      const name = file!.endsWith(UNFINISHED) ? file!.slice(0, -UNFINISHED.length) : file!;
      // In this order, a file that is renamed between the two looks is seen.
      const isRunning = existsSync(join(folder, name + UNFINISHED));
      const hasName = existsSync(join(folder, name));
      if (!running.has(name) && (isRunning || hasName)) begin(name);
      // Just before it renames the file, the browser takes the name with an empty one.
      if (running.has(name) && !isRunning) end(name, hasName ? 'completed' : 'canceled');
    });
  }

  wire.onCommand('Browser.setDownloadBehavior', (params) => {
    behaviours.set(params.browserContextId, params);
    watchers.set(params.browserContextId, []);
    return {};
  });
  wire.onCommand('Target.disposeBrowserContext', ({ browserContextId }, next) => {
    for (const watcher of watchers.get(browserContextId) ?? []) watcher.close();
    // The browser crashes later if the context that had the downloads goes before another.
    const other = [...pages.values()].find((page) => page.browserContextId !== browserContextId);
    if (other) ignoreFailure(allowDownloads(other));
    return next();
  });
  for (const action of ['Input.dispatchMouseEvent', 'Input.dispatchKeyEvent', 'Page.navigate']) {
    wire.onCommand(action, (_params, next, session) => {
      const page = [...pages.values()].find((one) => one.session === session);
      if (page && page.browserContextId !== allowedContext) ignoreFailure(allowDownloads(page));
      return next();
    });
  }

  wire.onEvent('Target.attachedToTarget', ({ targetInfo, sessionId }) => {
    const page = pages.get(targetInfo.targetId);
    const wanted = behaviours.get(targetInfo.browserContextId);
    if (page?.session !== sessionId || !page || !wanted) return;
    watchers
      .get(page.browserContextId)!
      .push(watchFolder(folderOf(page), page, wanted.downloadPath));
    ignoreFailure(allowDownloads(page).then(() => repeatIfDropped(page)));
  });
  wire.onEvent('Page.frameNavigated', (_params, session) => {
    shown.add(session);
    urls.delete(session);
  });
  wire.onEvent('Network.requestWillBeSent', ({ type, request }, session) => {
    if (type === 'Document') urls.set(session, request.url);
  });
  wire.onEvent('Page.downloadWillBegin', ({ url }, session) => urls.set(session, url));
}
