// How the agent reaches the translator, and the pages.
import { load, major, Services, type Commands, type Gecko } from './gecko.ts';

const ids = load('chrome://remote/content/shared', major > 140 ? 'NavigableManager' : 'TabManager');

/** False for Firefox's own pages, and for a tab that is still being made or has been closed. */
export const isInTab = (context: Gecko): boolean =>
  !!context?.top.embedderElement?.getTabBrowser?.();

/** The name that BiDi has for a browsing context. */
export const idOf = (context: Gecko): string => ids.getIdForBrowsingContext(context);

export function contextOf(id: string): Gecko {
  const context = ids.getBrowsingContextById(id);
  if (!context) throw new Error(`no such frame ${id}`);
  return context;
}

let socket: WebSocket;

export function emit(method: string, params: object): void {
  socket.send(JSON.stringify({ method, params: { timestamp: Date.now(), ...params } }));
}

export function serve(url: string, commands: Commands): void {
  socket = new WebSocket(url);
  socket.onmessage = async ({ data }) => {
    const { id, method, params } = JSON.parse(data);
    try {
      socket.send(JSON.stringify({ id, result: await commands[method]!(params) }));
    } catch (error) {
      socket.send(JSON.stringify({ id, error: 'unknown error', message: String(error) }));
    }
  };
}

let lastQuestion = 0;

/** Calls a function of `content.ts`, in the process that holds a frame. */
export function inContent<T>(context: Gecko, name: string, ...args: unknown[]): Promise<T> {
  const replyTo = `blobwright:${++lastQuestion}`;
  return new Promise((resolve, reject) => {
    Services.ppmm.addMessageListener(replyTo, function listener({ data }: Gecko) {
      Services.ppmm.removeMessageListener(replyTo, listener);
      if (data.error) reject(new Error(data.error));
      else resolve(data.result);
    });
    Services.ppmm.broadcastAsyncMessage('blobwright:call', { id: context.id, name, args, replyTo });
  });
}
