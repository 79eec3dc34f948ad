import type { Session } from '../types.ts';
import type { Remote } from './remote.ts';

type Call = Remote['call'];

/** Picks files, clicks and takes screenshots in a page of a Chromium that is too old for Playwright. */
export function actionsOver(
  call: Call,
): Required<Pick<Session, 'upload' | 'click' | 'screenshot'>> {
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
    async screenshot() {
      const { data } = await call<{ data: string }>('Page.captureScreenshot');
      return Buffer.from(data, 'base64');
    },
  };
}

export function crashOf(remote: Remote): Promise<string> {
  return new Promise((resolve) =>
    remote.on('Inspector.targetCrashed', () => resolve('the page crashed')),
  );
}
