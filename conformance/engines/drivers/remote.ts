import { EventEmitter, once } from 'node:events';
import WebSocket from 'ws';

/** A connection over the DevTools protocol or WebDriver BiDi, whose messages have the same form. */
export interface Remote {
  call<T>(method: string, params?: object): Promise<T>;
  on<T>(event: string, listener: (params: T) => void): void;
}

interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  /** BiDi gives a code here, and the text beside it. */
  error?: { message: string } | string;
  message?: string;
}

export async function connectSocket(url: string): Promise<Remote> {
  const socket = new WebSocket(url, { perMessageDeflate: false });
  await once(socket, 'open');
  const inbox = new EventEmitter();
  let lastId = 0;

  // A connection breaks when its browser ends, which the browser's process reports better.
  socket.on('error', () => {});
  socket.on('message', (data) => {
    const message: Message = JSON.parse(String(data));
    if (message.method) inbox.emit(message.method, message.params);
    else inbox.emit(`reply ${message.id}`, message);
  });

  async function call<T>(method: string, params = {}): Promise<T> {
    socket.send(JSON.stringify({ id: ++lastId, method, params }));
    const [reply] = await once(inbox, `reply ${lastId}`);
    const { result, error, message }: Message = reply;
    if (!error) return result as T;
    const reason = typeof error === 'string' ? `${error}: ${message}` : error.message;
    throw new Error(`${method} failed: ${reason}`);
  }

  return { call, on: (event, listener) => inbox.on(event, listener) };
}
