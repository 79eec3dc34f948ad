import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ReceivedRequest, Route } from '../../cases/kit/types.ts';
import { bytesOf } from './content.ts';
import { readBody } from './http.ts';
import type { Folder, Handler, Server } from './server.ts';

const MAX_ROUTES = 200;

export interface Routes {
  add(route: Route): string;
  requestsTo(url: string): ReceivedRequest<Buffer>[];
  clear(): void;
}

function answer(route: Route, bytes: Buffer, response: ServerResponse): void {
  const { status = 200, headers = {}, cutAfter } = route;
  response.statusCode = status;
  response.setHeader('Cache-Control', 'no-store');
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  if (cutAfter === undefined) return void response.end(bytes);
  response.setHeader('Content-Length', bytes.length);
  response.flushHeaders();
  response.write(bytes.subarray(0, cutAfter), () => response.socket?.end());
}

function allowAnyOrigin({ headers }: IncomingMessage, response: ServerResponse): void {
  response.setHeader('Access-Control-Allow-Origin', headers.origin ?? '*');
  response.setHeader('Access-Control-Allow-Credentials', 'true');
  response.setHeader(
    'Access-Control-Allow-Headers',
    headers['access-control-request-headers'] ?? '',
  );
  response.setHeader(
    'Access-Control-Allow-Methods',
    headers['access-control-request-method'] ?? '',
  );
}

/** The URLs that a case asks for, which answer as it says and remember their requests. */
export function createRoutes(server: Server, origin: string): Routes {
  const routes = new Map<string, { folder: Folder; requests: ReceivedRequest<Buffer>[] }>();

  function add(route: Route): string {
    if (routes.size >= MAX_ROUTES)
      throw new Error(`Cannot add a route: a case may have ${MAX_ROUTES}`);
    const bytes = bytesOf(route.body ?? '');
    const requests: ReceivedRequest<Buffer>[] = [];
    const handler: Handler = async (_name, request, response) => {
      if (route.crossOrigin) allowAnyOrigin(request, response);
      if (request.headers['access-control-request-method']) return response.end();
      const headers = request.headers as Record<string, string>;
      requests.push({ method: request.method!, headers, body: await readBody(request) });
      answer(route, bytes, response);
    };
    const folder = server.addFolder(handler, route.echo ? 'echo' : undefined);
    const site = new URL(origin);
    if (route.crossOrigin) site.port = new URL(server.otherOrigin).port;
    const url = site.origin + folder.path + (route.path ?? '');
    routes.set(url, { folder, requests });
    return url;
  }

  return {
    add,
    requestsTo(url) {
      const route = routes.get(url);
      if (!route) throw new Error('Cannot list requests: the URL is not a route of this case');
      return route.requests;
    },
    clear() {
      for (const { folder } of routes.values()) folder.remove();
      routes.clear();
    },
  };
}
