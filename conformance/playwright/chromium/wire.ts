import { once } from 'node:events';
import type { ConnectOverCDPTransport } from 'playwright-core';
import WebSocket from 'ws';

/** The parameters or the result of a message of the DevTools protocol. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- They differ by version.
export type Fields = Record<string, any>;

/** Answers a command of Playwright's. `next` passes it on, with other parameters if given. */
export type CommandHandler = (
  params: Fields,
  next: (params?: Fields) => Promise<Fields>,
  session: string | undefined,
) => Fields | Promise<Fields>;

/** Sees an event before Playwright does, and may change it. Returning false drops it. */
export type EventHandler = (params: Fields, session: string | undefined) => unknown;

/** The line between Playwright and a Chromium, on which translations listen and speak. */
export interface Wire {
  engine: string;
  call(method: string, params?: Fields, session?: string): Promise<Fields>;
  /** Sends Playwright an event. */
  emit(method: string, params: Fields, session?: string): void;
  /** A later handler wraps an earlier one. */
  onCommand(method: string, handler: CommandHandler): void;
  onEvent(method: string, handler: EventHandler): void;
  /** Sessions that are reached through their parent's, which is all that Chromium 70 has for workers. */
  parents: Map<string, string | undefined>;
  transport: ConnectOverCDPTransport;
}

const METHOD_NOT_FOUND = -32601;

export async function connectWire(engine: string, url: string): Promise<Wire> {
  // With a task for each message, a reply's promise settles before the event that follows it.
  const socket = new WebSocket(url, {
    perMessageDeflate: false,
    allowSynchronousEvents: false,
    maxPayload: 0,
  });
  await once(socket, 'open');
  const commandHandlers: Record<string, CommandHandler[]> = {};
  const eventHandlers: Record<string, EventHandler[]> = {};
  const awaited = new Map<number, (reply: Fields) => void>();
  const parents: Wire['parents'] = new Map();
  let lastId = 0;

  function call(method: string, params: Fields = {}, sessionId?: string): Promise<Fields> {
    const message = { id: ++lastId, method, params };
    if (sessionId && parents.has(sessionId)) {
      const nested = { sessionId, message: JSON.stringify(message) };
      call('Target.sendMessageToTarget', nested, parents.get(sessionId)).catch(() => {});
    } else socket.send(JSON.stringify({ ...message, sessionId }));

    return new Promise((resolve, reject) => {
      awaited.set(message.id, ({ result, error }) => {
        if (!error) resolve(result);
        else if (error.code !== METHOD_NOT_FOUND) reject(error);
        else reject({ ...error, message: `${engine} cannot do this: it has no ${method}` });
      });
    });
  }

  function emit(method: string, params: Fields, sessionId?: string): void {
    transport.onmessage?.({ method, params, sessionId });
  }

  function receive(message: Fields): void {
    const { id, method, params, sessionId } = message;
    if (id) {
      awaited.get(id)?.(message);
      awaited.delete(id);
    } else if (method === 'Target.receivedMessageFromTarget' && parents.has(params.sessionId)) {
      receive({ ...JSON.parse(params.message), sessionId: params.sessionId });
    } else if ((eventHandlers[method] ?? []).every((see) => see(params, sessionId) !== false)) {
      emit(method, params, sessionId);
    }
  }

  async function answer({ method, params = {}, sessionId }: Fields): Promise<Fields> {
    const run = (handlers: CommandHandler[], given: Fields): Promise<Fields> => {
      const [outer, ...inner] = handlers;
      if (!outer) return call(method, given, sessionId);
      return Promise.resolve(outer(given, (changed = given) => run(inner, changed), sessionId));
    };
    return run(commandHandlers[method] ?? [], params);
  }

  const transport: ConnectOverCDPTransport = {
    send(command: Fields) {
      const { id, sessionId } = command;
      answer(command).then(
        (result) => transport.onmessage?.({ id, sessionId, result }),
        ({ code, message }) => transport.onmessage?.({ id, sessionId, error: { code, message } }),
      );
    },
    close: () => socket.terminate(),
  };
  socket.on('message', (data) => receive(JSON.parse(String(data))));
  // An error is followed by `close`.
  socket.on('error', () => {}).on('close', () => transport.onclose?.());

  return {
    engine,
    call,
    emit,
    onCommand: (method, handler) => (commandHandlers[method] ??= []).unshift(handler),
    onEvent: (method, handler) => (eventHandlers[method] ??= []).push(handler),
    parents,
    transport,
  };
}

/** For what the translations do on their own account: its page may close at any moment. */
export function ignoreFailure(work: Promise<unknown>): void {
  work.catch(() => {});
}
