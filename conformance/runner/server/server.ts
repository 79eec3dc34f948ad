import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type ServerResponse,
} from 'node:http';
import type { Server as HttpServer } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { builtFile } from '../../engines/locations.ts';
import { Refusal, sendFile, sendJSON } from './http.ts';
import { createSockets, type Responder } from './sockets.ts';
import type { Address } from '../options.ts';

/** Answers a request for `name`, which is the rest of the path after the folder's. */
export type Handler = (name: string, request: IncomingMessage, response: ServerResponse) => unknown;

export interface Folder {
  /** Its absolute path, which holds a random token and ends in a slash. */
  path: string;
  remove(): void;
}

export interface Server {
  origin: string;
  /** The same server on a second port, for requests across origins. */
  otherOrigin: string;
  /** With a responder, the folder takes WebSockets too. */
  addFolder(handler: Handler, responder?: Responder): Folder;
  close(): Promise<void>;
}

/** A service worker controls only its own folder, so this public file lies at the root. */
const SERVICE_WORKER = 'blobwright-sw.js';

/** What to put in a URL for a server that listens on `host`. */
function nameFor(host: string): string {
  if (host !== '0.0.0.0' && host !== '::') return isIPv6(host) ? `[${host}]` : host;
  const addresses = Object.values(networkInterfaces()).flat();
  return addresses.find((one) => one?.family === 'IPv4' && !one.internal)?.address ?? '127.0.0.1';
}

async function listen(listener: RequestListener, host: string, port: number): Promise<HttpServer> {
  // With no time limit, a connection never closes just as a page reuses it.
  const server = createServer({ keepAliveTimeout: 0 }, listener);
  try {
    await once(server.listen(port, host), 'listening');
    return server;
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`Cannot listen on ${host}: ${reason}. Choose another --host or --port.`, {
      cause,
    });
  }
}

/** Serves folders that only those who are told their paths can reach, and no file of the disk. */
export async function startServer({ host = '127.0.0.1', port = 0 }: Address = {}): Promise<Server> {
  const folders = new Map<string, { handler: Handler; responder?: Responder }>();
  const sockets = createSockets((url) => folders.get(url.split('/')[1]!)?.responder);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const [, token = '', name = ''] = /^\/([^/?]*)\/?([^?]*)/.exec(request.url!) ?? [];
    if (token === SERVICE_WORKER)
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

  const servers = [await listen(listener, host, port), await listen(listener, host, 0)];
  for (const server of servers) server.on('upgrade', sockets.upgrade);
  const [origin, otherOrigin] = servers.map(
    (server) => `http://${nameFor(host)}:${(server.address() as AddressInfo).port}`,
  ) as [string, string];

  return {
    origin,
    otherOrigin,
    addFolder(handler, responder) {
      const token = randomBytes(10).toString('hex');
      folders.set(token, { handler, responder });
      return { path: `/${token}/`, remove: () => folders.delete(token) };
    },
    async close() {
      const closed = servers.map((server) => once(server.close(), 'close'));
      sockets.close();
      for (const server of servers) server.closeAllConnections();
      await Promise.all(closed);
    },
  };
}
