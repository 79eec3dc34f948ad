import { once } from 'node:events';
import WebSocket from 'ws';
import type { Session } from '../types.ts';
import type { Workspace } from '../workspace.ts';
import { createCalls, type Call } from './calls.ts';
import type { ChromiumProcess } from './chromium-process.ts';

/** Connects to a page over the Chrome DevTools Protocol. `crashed` resolves if the page crashes. */
async function connect(url: string): Promise<{ call: Call; crashed: Promise<string> }> {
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

/** An old Chromium as an engine of the matrix, in a `new` page or in the first of its `list`. */
export async function devToolsSession(
  { program, endpoint }: ChromiumProcess,
  workspace: Workspace,
  page: 'new' | 'list',
): Promise<Session & { call: Call }> {
  const reply = await fetch(`http://${new URL(endpoint).host}/json/${page}`);
  const [target] = [await reply.json()].flat();
  const { call, crashed } = await connect(target.webSocketDebuggerUrl);
  const { userAgent } = await call<{ userAgent: string }>('Browser.getVersion');
  return {
    call,
    version: /Chrome\/(\S+)/.exec(userAgent)![1]!,
    downloadFolder: workspace.folder('downloads'),
    reservesNoNames: true,
    limitsDownloads: true,
    open: (url) => call('Page.navigate', { url }),
    async upload(selector, files) {
      const { root } = await call<{ root: { nodeId: number } }>('DOM.getDocument', { depth: 0 });
      const input = await call<object>('DOM.querySelector', { nodeId: root.nodeId, selector });
      await call('DOM.setFileInputFiles', { ...input, files });
    },
    async click(x, y) {
      for (const type of ['mousePressed', 'mouseReleased'])
        await call('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
    },
    died: Promise.race([program.ended, crashed]),
    close: workspace.close,
  };
}
