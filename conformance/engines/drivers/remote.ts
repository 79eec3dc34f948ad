import { EventEmitter, once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import WebSocket from 'ws';

/** A connection over the DevTools protocol or WebDriver BiDi, whose messages have the same form. */
export interface Remote {
  /** A DevTools `sessionId` addresses a page over the browser's connection. */
  call<T>(method: string, params?: object, sessionId?: string): Promise<T>;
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

/** Gives a connection that talks through `send`, and the function that it listens with. */
function createRemote(send: (text: string) => void): [Remote, receive: (text: string) => void] {
  const inbox = new EventEmitter();
  let lastId = 0;

  function receive(text: string): void {
    const message: Message = JSON.parse(text);
    if (message.method) inbox.emit(message.method, message.params);
    else inbox.emit(`reply ${message.id}`, message);
  }

  async function call<T>(method: string, params = {}, sessionId?: string): Promise<T> {
    send(JSON.stringify({ id: ++lastId, method, params, sessionId }));
    const [reply] = await once(inbox, `reply ${lastId}`);
    const { result, error, message }: Message = reply;
    if (!error) return result as T;
    const reason = typeof error === 'string' ? `${error}: ${message}` : error.message;
    throw new Error(`${method} failed: ${reason}`);
  }

  return [{ call, on: (event, listener) => inbox.on(event, listener) }, receive];
}

/** A connection breaks when its browser ends, which the browser's process reports better. */
function passOver(): void {}

export async function connectSocket(url: string): Promise<Remote> {
  const socket = new WebSocket(url, { perMessageDeflate: false });
  await once(socket, 'open');
  const [remote, receive] = createRemote((text) => socket.send(text));
  socket.on('error', passOver).on('message', (data) => receive(String(data)));
  return remote;
}

/** Chromium's `--remote-debugging-pipe`, on which a NUL ends each message. */
export function connectPipes(toBrowser: Writable, fromBrowser: Readable): Remote {
  const [remote, receive] = createRemote((text) => toBrowser.write(`${text}\0`));
  let unfinished = '';
  toBrowser.on('error', passOver);
  fromBrowser.on('error', passOver);
  fromBrowser.setEncoding('utf8').on('data', (chunk: string) => {
    const messages = (unfinished + chunk).split('\0');
    unfinished = messages.pop()!;
    messages.forEach(receive);
  });
  return remote;
}
