import { load, Services, type Commands, type Gecko } from '../gecko.ts';
import { contextOf, idOf } from '../link.ts';

type Size = { width: number; height: number };

const viewports = new Map<string, Size>();

const tabOf = ({ top: { embedderElement: browser } }: Gecko): Gecko =>
  browser.getTabBrowser().getTabForBrowser(browser);

const closeTab = (tab: Gecko, promptUnload = false): void =>
  tab.ownerGlobal.gBrowser.removeTab(tab, { skipPermitUnload: !promptUnload });

function resize({ embedderElement: { style } }: Gecko, { width, height }: Size): void {
  style.minWidth = style.maxWidth = `${width}px`;
  style.minHeight = style.maxHeight = `${height}px`;
}

export function prepareTab(context: Gecko): void {
  const browser = context.embedderElement;
  // This keeps a tab's timers and animation frames running while another tab is in front.
  const alwaysActive = browser.getTabBrowser()._printPreviewBrowsers.add(browser);
  tabOf(context).addEventListener('TabClose', () => alwaysActive.delete(browser));
  const viewport = viewports.get(String(context.originAttributes.userContextId));
  if (viewport) resize(context, viewport);
}

async function captureScreenshot({ context: id, clip, origin, format }: Gecko): Promise<object> {
  const { currentWindowGlobal, topChromeWindow } = contextOf(id);
  const area = origin === 'document' ? new DOMRect(clip.x, clip.y, clip.width, clip.height) : null;
  const image = await currentWindowGlobal.drawSnapshot(area, 1, 'white');
  const { x = 0, y = 0, width, height } = (!area && clip) || image;
  const canvas = topChromeWindow.document.createElement('canvas');
  Object.assign(canvas, { width, height }).getContext('2d').drawImage(image, -x, -y);
  return { data: canvas.toDataURL(format.type, format.quality).split(',')[1] };
}

/** A user context is what Firefox calls a container. Tabs open much quicker than windows. */
export function watchTabs(): Commands {
  const containers = load('resource://gre/modules', 'ContextualIdentityService');
  const { gBrowser } = Services.wm.getMostRecentWindow('navigator:browser');
  return {
    'browser.createUserContext': () => ({
      userContext: String(containers.create('Test', 'circle', 'blue').userContextId),
    }),
    'browser.removeUserContext'({ userContext }) {
      for (const window of Services.wm.getEnumerator('navigator:browser'))
        for (const tab of [...window.gBrowser.tabs])
          if (tab.userContextId === +userContext) closeTab(tab);
    },
    async 'browsingContext.create'({ userContext }) {
      const tab = gBrowser.addTrustedTab('about:blank', {
        userContextId: +userContext,
        skipAnimation: true,
        skipLoad: true,
      });
      gBrowser.selectedTab = tab;
      const { browsingContext } = tab.linkedBrowser;
      // By then the tab has been announced.
      await new Promise((next) => Services.tm.dispatchToMainThread(next));
      return { context: idOf(browsingContext) };
    },
    'browsingContext.close': ({ context, promptUnload }) =>
      closeTab(tabOf(contextOf(context)), promptUnload),
    'browsingContext.activate'({ context }) {
      const tab = tabOf(contextOf(context));
      tab.ownerGlobal.gBrowser.selectedTab = tab;
    },
    'browsingContext.setViewport'({ context, userContexts, viewport }) {
      if (context) resize(contextOf(context), viewport);
      else viewports.set(userContexts[0], viewport);
    },
    'browsingContext.captureScreenshot': captureScreenshot,
  };
}
