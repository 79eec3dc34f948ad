import { ignoreFailure, type CommandHandler, type Fields, type Wire } from '../wire.ts';

export interface PageTarget {
  targetId: string;
  session: string;
  browserContextId: string;
  openerId?: string;
}

/** The open pages, by their target's id. */
export type Pages = Map<string, PageTarget>;

/** Cookies are reached only through a page of their context. */
function translateCookies(
  wire: Wire,
  pages: Pages,
  openPage: (params: Fields) => Promise<Fields>,
): void {
  const through =
    (method: string): CommandHandler =>
    async ({ browserContextId, ...params }) => {
      const open = [...pages.values()].find((page) => page.browserContextId === browserContextId);
      if (open) return wire.call(method, params, open.session);
      const { targetId, sessionId } = await openPage({ url: 'about:blank', browserContextId });
      const result = await wire.call(method, params, sessionId);
      await wire.call('Target.closeTarget', { targetId });
      return result;
    };
  wire.onCommand('Storage.getCookies', through('Network.getAllCookies'));
  wire.onCommand('Storage.setCookies', through('Network.setCookies'));
  wire.onCommand('Storage.clearCookies', through('Network.clearBrowserCookies'));
}

/** These versions attach to no page by themselves, and their headless builds block no pop-up. */
export function translateTargets(wire: Wire, version: number): Pages {
  const pages: Pages = new Map();
  /** The pages that only the translator knows of. */
  const hidden = new Set<string>();
  let blockedPopups = 0;

  const attach = (targetId: string): Promise<Fields> =>
    wire.call('Target.attachToTarget', { targetId, flatten: true });
  async function openPage(params: Fields, isHidden: boolean): Promise<Fields> {
    const { targetId } = await wire.call('Target.createTarget', params);
    if (isHidden) hidden.add(targetId);
    return { targetId, ...(await attach(targetId)) };
  }

  wire.onCommand('Target.setAutoAttach', (_params, next, session) =>
    session ? next() : wire.call('Target.setDiscoverTargets', { discover: true }),
  );
  wire.onCommand('Target.getTargetInfo', ({ targetId }, next) => (targetId ? next() : {}));
  wire.onCommand('Target.createTarget', (params) => openPage(params, false));

  wire.onEvent('Page.windowOpen', ({ userGesture }) => {
    if (!userGesture) blockedPopups++;
    return userGesture;
  });
  wire.onEvent('Target.targetCreated', ({ targetInfo: { type, targetId, openerId } }) => {
    if (type !== 'page' || !openerId) return;
    if (!blockedPopups) return ignoreFailure(attach(targetId));
    blockedPopups--;
    ignoreFailure(wire.call('Target.closeTarget', { targetId }));
  });

  wire.onEvent('Target.attachedToTarget', ({ targetInfo, sessionId }, parent) => {
    if (parent && version < 78) wire.parents.set(sessionId, parent);
    if (hidden.delete(targetInfo.targetId)) return false;
    if (targetInfo.type === 'page' && !pages.has(targetInfo.targetId))
      pages.set(targetInfo.targetId, { ...targetInfo, session: sessionId });
    return true;
  });
  wire.onEvent('Target.detachedFromTarget', ({ targetId, sessionId }) => {
    wire.parents.delete(sessionId);
    if (pages.get(targetId)?.session === sessionId) pages.delete(targetId);
  });

  translateCookies(wire, pages, (params) => openPage(params, true));
  return pages;
}
