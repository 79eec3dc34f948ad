import type { DrivenBrowser } from '../../driver.ts';
import { ignoreFailure, type CommandHandler, type Fields, type Wire } from '../wire.ts';

export interface PageTarget {
  targetId: string;
  session: string;
  browserContextId: string;
  openerId?: string;
  /** A pop-up that a person would not get. */
  isBlocked?: boolean;
}

/** The open pages, by their target's id. */
export type Pages = Map<string, PageTarget>;

export const NO_PROXIES: DrivenBrowser['lacks'] = {
  'option.proxy': 'its contexts have no proxies of their own',
  'option.clientCertificates': 'its contexts have no proxies of their own',
};

const NEW_PAGE = 'about:blank';
/** A page that only the translator knows of. */
const HIDDEN_PAGE = 'about:blank#blobwright';

/** Cookies are reached only through a page of their context. */
export function translateCookies(
  wire: Wire,
  pages: Pages,
  openPage: (params: Fields) => Promise<Fields>,
): void {
  const through =
    (method: string): CommandHandler =>
    async ({ browserContextId, ...params }) => {
      const open = [...pages.values()].find((page) => page.browserContextId === browserContextId);
      if (open) return wire.call(method, params, open.session);
      const { targetId, sessionId } = await openPage({ url: HIDDEN_PAGE, browserContextId });
      const result = await wire.call(method, params, sessionId);
      await wire.call('Target.closeTarget', { targetId });
      return result;
    };
  wire.onCommand('Storage.getCookies', through('Network.getAllCookies'));
  wire.onCommand('Storage.setCookies', through('Network.setCookies'));
  wire.onCommand('Storage.clearCookies', through('Network.clearBrowserCookies'));
}

/** Their headless builds have no pop-up blocker, so a window that no gesture opened is closed. */
function watchPopups(wire: Wire, pages: Pages): (popup: PageTarget) => void {
  // The two come in any order.
  const calls: { userGesture: boolean; session?: string }[] = [];
  const popups: PageTarget[] = [];
  function pair(): void {
    if (!calls.length || !popups.length) return;
    const [{ userGesture, session }, popup] = [calls.shift()!, popups.shift()!];
    popup.openerId ??= [...pages.values()].find((page) => page.session === session)?.targetId;
    popup.isBlocked = !userGesture;
    if (userGesture) return;
    // Closing it before it answers would end the process that it shares with its opener.
    const close = (): Promise<Fields> =>
      wire.call('Target.closeTarget', { targetId: popup.targetId });
    ignoreFailure(wire.call('Page.getFrameTree', {}, popup.session).then(close));
  }
  wire.onEvent('Page.windowOpen', ({ userGesture }, session) => {
    calls.push({ userGesture, session });
    pair();
  });
  return (popup) => {
    popups.push(popup);
    pair();
  };
}

/** These versions attach to no page by themselves. */
export function translateTargets(wire: Wire, version: number): Pages {
  const pages: Pages = new Map();
  const attaching = new Map<string, Promise<Fields>>();
  const onPopup = watchPopups(wire, pages);
  let isConnected = false;

  async function openPage(params: Fields): Promise<Fields> {
    const { targetId } = await wire.call('Target.createTarget', params);
    return { targetId, ...(await attaching.get(targetId)) };
  }

  wire.onCommand('Target.setAutoAttach', async (_params, next, session) => {
    if (session) return next();
    await wire.call('Target.setDiscoverTargets', { discover: true });
    isConnected = true;
    return {};
  });
  wire.onCommand('Target.getTargetInfo', ({ targetId }, next) => (targetId ? next() : {}));
  wire.onCommand('Target.createTarget', openPage);
  // Playwright lets go of a page's service worker at once, which here would wait for it for ever.
  wire.onCommand('Target.detachFromTarget', ({ sessionId }, next) =>
    wire.call('Runtime.runIfWaitingForDebugger', {}, sessionId).then(() => next()),
  );

  wire.onEvent('Target.targetCreated', ({ targetInfo: { type, targetId } }) => {
    if (type !== 'page' || !isConnected) return;
    attaching.set(targetId, wire.call('Target.attachToTarget', { targetId, flatten: true }));
    ignoreFailure(attaching.get(targetId)!);
  });
  wire.onEvent('Target.attachedToTarget', ({ targetInfo, sessionId }, parent) => {
    const { type, targetId, url, openerId } = targetInfo;
    if (parent && version < 78) wire.parents.set(sessionId, parent);
    if (type === 'page' && url !== HIDDEN_PAGE && !pages.has(targetId)) {
      pages.set(targetId, { ...targetInfo, session: sessionId });
      if (openerId || url !== NEW_PAGE) onPopup(pages.get(targetId)!);
    }
    return url !== HIDDEN_PAGE;
  });
  wire.onEvent('Target.detachedFromTarget', ({ targetId, sessionId }) => {
    wire.parents.delete(sessionId);
    if (pages.get(targetId)?.session === sessionId) pages.delete(targetId);
  });

  translateCookies(wire, pages, openPage);
  return pages;
}
