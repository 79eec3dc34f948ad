import { once } from 'node:events';
import WebSocket from 'ws';
import type { Session } from '../types.ts';
import { createCalls, type Call } from './calls.ts';

export interface DevTools {
  call: Call;
  /** Resolves if the page crashes. */
  crashed: Promise<string>;
}

/** Connects to a page over the Chrome DevTools Protocol. */
export async function connectDevTools(url: string): Promise<DevTools> {
  const socket = new WebSocket(url, { perMessageDeflate: false });
  await once(socket, 'open');
  // A connection breaks when its browser ends, which the browser's process reports better.
  socket.on('error', () => {});
  const { call, settle } = createCalls((id, method, params) =>
    socket.send(JSON.stringify({ id, method, params })),
  );
  const crashed = new Promise<string>((resolve) => {
    socket.on('message', (data) => {
      const { id, method, error, result } = JSON.parse(String(data));
      if (id) settle(id, error?.message, result);
      else if (method === 'Inspector.targetCrashed') resolve('the page crashed');
    });
  });
  await call('Inspector.enable');
  return { call, crashed };
}

/** Picks files and clicks in a page of a Chromium that is too old for Playwright. */
export function actionsOver(call: Call): Required<Pick<Session, 'upload' | 'click'>> {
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
