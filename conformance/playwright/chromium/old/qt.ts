// Chromium 102 has nearly all of today's protocol, but Qt leaves windows and dialogs to the embedder.
import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import type { QtEmbedder } from '../../../engines/qt.ts';
import type { Connection } from '../connection.ts';
import { ignoreFailure, type Fields, type Wire } from '../wire.ts';
import { refuseFolders } from './elements.ts';
import { lowerScripts } from './scripts.ts';
import { translateCookies, type Pages } from './targets.ts';

/** Each context is a profile of the embedder's, whose id shows only once it has a page. */
function translateContexts(wire: Wire, embedder: QtEmbedder): void {
  const pages: Pages = new Map();
  const contexts = new Map<string, string>();
  const opened = new EventEmitter();
  let opening: { context: string; isHidden: boolean } | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  function openPage({ browserContextId: context, url }: Fields): Promise<Fields> {
    const page = turn.then(async () => {
      opening = { context, isHidden: url !== 'about:blank' };
      embedder.send({ action: 'open', context });
      return (await once(opened, 'page'))[0];
    });
    turn = page;
    return page;
  }

  wire.onCommand('Target.createBrowserContext', () => ({ browserContextId: randomUUID() }));
  wire.onCommand('Target.disposeBrowserContext', ({ browserContextId: context }) => {
    embedder.send({ action: 'close', context });
    return {};
  });
  wire.onCommand('Target.createTarget', openPage);
  wire.onEvent('Target.attachedToTarget', ({ targetInfo, sessionId }) => {
    const { type, targetId, openerId, browserContextId: profile } = targetInfo;
    const asked = type === 'page' && !openerId ? opening : undefined;
    if (asked) {
      contexts.set(profile, asked.context);
      opening = undefined;
      opened.emit('page', { targetId, sessionId });
    }
    // The page with which the embedder starts belongs to no context.
    if (asked?.isHidden || (type === 'page' && !contexts.has(profile))) return false;
    targetInfo.browserContextId = contexts.get(profile);
    if (type === 'page') pages.set(targetId, { ...targetInfo, session: sessionId });
    return true;
  });
  wire.onEvent('Target.detachedFromTarget', ({ targetId }) => void pages.delete(targetId));
  translateCookies(wire, pages, openPage);
}

/** Only a page can allow downloads, and it reports them itself. */
function translateDownloads(wire: Wire): void {
  const behaviours = new Map<string, Fields>();
  wire.onCommand('Browser.setDownloadBehavior', ({ browserContextId, behavior, downloadPath }) => {
    behaviours.set(browserContextId, { behavior, downloadPath });
    return {};
  });
  wire.onEvent('Target.attachedToTarget', ({ targetInfo, sessionId }) => {
    const wanted = targetInfo.type === 'page' && behaviours.get(targetInfo.browserContextId);
    if (wanted) ignoreFailure(wire.call('Page.setDownloadBehavior', wanted, sessionId));
  });
  for (const event of ['downloadWillBegin', 'downloadProgress'])
    wire.onEvent(`Page.${event}`, (params) => wire.emit(`Browser.${event}`, params));
}

export async function translateForQt({
  wire,
  started: embedder,
}: Connection<QtEmbedder>): Promise<void> {
  translateContexts(wire, embedder);
  translateDownloads(wire);
  refuseFolders(wire);
  // A pop-up that waits for Playwright would never answer, and Playwright would wait for that.
  wire.onCommand('Browser.getWindowForTarget', () =>
    Promise.reject(new Error('Qt has no windows')),
  );
  wire.onCommand('Page.handleJavaScriptDialog', (answer) => {
    embedder.send({ action: 'answer', ...answer });
    return {};
  });
  // Qt names no product, in which Playwright reads the version.
  wire.onCommand('Browser.getVersion', async (_params, next) => {
    const about = await next();
    return { ...about, product: /Chrome\/\S+/.exec(about.userAgent)![0] };
  });
  await lowerScripts(wire, 102);
}
