import { once } from 'node:events';
import WebSocket from 'ws';

/** A connection over the DevTools protocol or WebDriver BiDi, whose messages have the same form. */
export interface Remote {
  call<T>(method: string, params?: object): Promise<T>;
  /** Resolves at the first event of that name. */
  event(method: string): Promise<unknown>;
}

interface Message {
  id?: number;
  method?: string;
  result?: unknown;
  /** BiDi gives a code here, and the text beside it. */
  error?: { message: string } | string;
  message?: string;
}

export async function connectRemote(url: string): Promise<Remote> {
  const socket = new WebSocket(url, { perMessageDeflate: false });
  await once(socket, 'open');
  const waiting = new Map<number | string | undefined, (message: Message) => void>();
  const next = (key: number | string): Promise<Message> =>
    new Promise((resolve) => waiting.set(key, resolve));
  let lastId = 0;

  // The socket breaks when the browser ends, which its process reports.
  socket.on('error', () => {});
  socket.on('message', (data) => {
    const message: Message = JSON.parse(String(data));
    const key = message.id ?? message.method;
    waiting.get(key)?.(message);
    waiting.delete(key);
  });

  return {
    event: next,
    async call<T>(method: string, params = {}) {
      socket.send(JSON.stringify({ id: ++lastId, method, params }));
      const { result, error, message } = await next(lastId);
      if (!error) return result as T;
      const reason = typeof error === 'string' ? `${error}: ${message}` : error.message;
      throw new Error(`${method} failed: ${reason}`);
    },
  };
}
