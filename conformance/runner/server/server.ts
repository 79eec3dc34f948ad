import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type ServerResponse,
} from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Duplex } from 'node:stream';
import { builtFile } from '../../engines/locations.ts';
import type { Plan } from '../../plan/plan.ts';
import { Refusal, sendFile, sendJSON } from './http.ts';
import { socketAcceptor, type Responder, type UpgradeListener } from './sockets.ts';

type Address = Plan['address'];

/** Answers a request for `name`, which is the rest of the path after the folder's. */
export type Handler = (name: string, request: IncomingMessage, response: ServerResponse) => unknown;

export interface Folder {
  /** Its absolute path, which holds a random token and ends in a slash. */
  path: string;
  remove(): void;
}

interface Listener {
  port: number;
  close(): Promise<void>;
}

export interface Server {
  origin: string;
  /** The same server on a second port, for requests across origins. */
  otherOrigin: string;
  /** With a responder, the folder takes WebSockets too. */
  addFolder(handler: Handler, responder?: Responder): Folder;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';

/** Built scripts that cases load. They lie at the root: a service worker controls only its folder. */
const PUBLIC_SCRIPTS = ['blobwright-sw.js', 'blobwright-registry-workers.js'];

/** What to put in a URL for a server that listens on `host`. */
function nameFor(host: string): string {
  if (host !== '0.0.0.0' && host !== '::') return isIPv6(host) ? `[${host}]` : host;
  const addresses = Object.values(networkInterfaces()).flat();
  return addresses.find((one) => one?.family === 'IPv4' && !one.internal)?.address ?? '127.0.0.1';
}

/** Listens on a port. `close` also ends the connections that are open, upgraded ones included. */
async function listen(
  onRequest: RequestListener,
  { host, port = 0 }: Address,
  onUpgrade: UpgradeListener,
): Promise<Listener> {
  // With no time limit, a connection never closes just as a page reuses it.
  const server = createServer({ keepAliveTimeout: 0 }, onRequest);
  const connections = new Set<Duplex>();
  server.on('connection', (socket) => {
    connections.add(socket.on('close', () => connections.delete(socket)));
  });
  server.on('upgrade', onUpgrade);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`Cannot listen on ${host}: ${reason}. Choose another --host or --port.`, {
      cause,
    });
  }
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of connections) socket.destroy();
      await closed;
    },
  };
}

/** Serves folders under random paths, so that a client needs the URL to reach one. */
export async function startServer({ host = LOOPBACK, port }: Address = {}): Promise<Server> {
  const folders = new Map<string, { handler: Handler; responder?: Responder }>();
  const folderAt = (url: string): ReturnType<typeof folders.get> => folders.get(url.split('/')[1]!);
  const acceptSocket = socketAcceptor((url) => folderAt(url)?.responder);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const [, token = '', name = ''] = /^\/([^/?]*)\/?([^?]*)/.exec(request.url!) ?? [];
    if (PUBLIC_SCRIPTS.includes(token))
      return sendFile(response, token, await readFile(builtFile(token)));
    const handler = folders.get(token)?.handler;
    if (!handler) throw new Refusal(404, 'Cannot find that page: open the URL that was printed');
    return handler(name, request, response);
  }

  const listener: RequestListener = (request, response) => {
    answer(request, response).catch((error: Error) => {
      if (response.headersSent) return response.destroy();
      response.statusCode = error instanceof Refusal ? error.status : 500;
      if (!request.complete) response.setHeader('Connection', 'close');
      sendJSON(response, { error: error.message });
    });
  };

  const listeners = [
    await listen(listener, { host, port }, acceptSocket),
    await listen(listener, { host }, acceptSocket),
  ];
  const [origin, otherOrigin] = listeners.map((one) => `http://${nameFor(host)}:${one.port}`) as [
    string,
    string,
  ];

  return {
    origin,
    otherOrigin,
    addFolder(handler, responder) {
      const token = randomBytes(10).toString('hex');
      folders.set(token, { handler, responder });
      return { path: `/${token}/`, remove: () => folders.delete(token) };
    },
    close: async () => void (await Promise.all(listeners.map(({ close }) => close()))),
  };
}
