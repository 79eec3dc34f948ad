import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import type { Server } from '../server/server.ts';
import { allowHarness } from './csp.ts';
import { expireCookies, headersForApp, headersForPage, swapOrigin } from './headers.ts';
import type { SyntaxCheck } from './old-syntax.ts';
import { rewriteHTML } from './rewrite-html.ts';
import { decodedBody, requestApp } from './upstream.ts';

/** The app counts as loaded after this many milliseconds without a request, or after the limit. */
const IDLE = { time: 100, limit: 2000 };

const POLICY_HEADERS = ['content-security-policy', 'content-security-policy-report-only'];

export interface ProxyOptions {
  app: URL;
  /** The origin under which the engine reaches the runner. The proxy differs only in its port. */
  runnerOrigin: string;
  /** The page runs in a frame of the runner's. */
  framed: boolean;
  /** The engine would run both a page's modules and its `nomodule` scripts, as happy-dom 21 does. */
  ignoresNomodule: boolean;
  syntax?: SyntaxCheck;
}

/** The app and the runner's folders under one new origin, for one case. */
export interface AppProxy {
  origin: string;
  /** The scripts to put first into the app's pages, and the folder that holds them. */
  harness?: { base: string; scripts: string[] };
  /** Why the first request led to no page of the app. */
  whyNoPage?: string;
  /** The requests that failed, as a browser's console lists them. */
  failedRequests: string[];
  /** Waits for the requests that follow the `load` event, such as those of a script loader. */
  idle(): Promise<void>;
  close(): Promise<void>;
}

const isHTML = ({
  'content-type': type = '',
  'content-disposition': disposition = '',
}: IncomingHttpHeaders): boolean => /^text\/html/i.test(type) && !/^attachment/i.test(disposition);

/** Engines from before 2020 send no `Sec-Fetch-Dest`, but ask for HTML by name only to navigate. */
function isNavigation({ headers }: IncomingMessage): boolean {
  const destination = headers['sec-fetch-dest'];
  if (destination) return destination === 'document';
  return !!headers.accept?.startsWith('text/html') && !headers['x-requested-with'];
}

function sendRewritten(
  response: ServerResponse,
  status: number,
  headers: IncomingHttpHeaders,
  body: Buffer,
): void {
  for (const name of ['content-encoding', 'etag', 'last-modified']) delete headers[name];
  response.writeHead(status, {
    ...headers,
    'content-length': body.length,
    'cache-control': 'no-store',
  });
  response.end(body);
}

/** Passes a WebSocket through, such as that of a development server. */
function tunnel(
  request: IncomingMessage,
  socket: Duplex,
  headers: IncomingHttpHeaders,
  app: URL,
): void {
  const outgoing = requestApp(app, {
    path: request.url,
    headers: { ...headers, connection: 'Upgrade' },
  });
  const hangUp = (): void => [socket, outgoing].forEach((side) => side.destroy());
  socket.on('error', hangUp).on('close', hangUp);
  outgoing.on('error', hangUp).on('response', hangUp).end();
  outgoing.on('upgrade', (reply, appSocket, head) => {
    const lines = Object.entries(reply.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`);
    socket.write(head);
    pipeline(socket, appSocket, socket).catch(hangUp);
  });
}

export async function startProxy(
  server: Server,
  { app, runnerOrigin, framed, ignoresNomodule, syntax }: ProxyOptions,
): Promise<AppProxy> {
  const nonce = randomBytes(12).toString('base64');
  let isFirstRequest = true;
  /** The engine has asked for nothing but the case's page and the redirects that lead to it. */
  let awaitsPage = true;
  let openRequests = 0;
  let lastActivity = 0;

  function sendPage(
    response: ServerResponse,
    status: number,
    headers: IncomingHttpHeaders,
    body: Buffer,
  ): void {
    const { base, scripts } = proxy.harness!;
    const urls = (text: string): string => swapOrigin(text, app.origin, proxy.origin);
    const policy = (text: string): string => allowHarness(urls(text), { base, nonce, framed });
    for (const name of POLICY_HEADERS)
      if (headers[name]) headers[name] = policy(String(headers[name]));
    if (framed) delete headers['x-frame-options'];
    const html = rewriteHTML(body.toString('latin1'), {
      prepend: scripts
        .map((name) => `<script src="${base}${name}" nonce="${nonce}" charset="utf-8"></script>`)
        .join(''),
      preferNomodule: ignoresNomodule,
      urls,
      policy,
      script: (source) =>
        syntax?.replacementFor(Buffer.from(source, 'latin1').toString()) ?? source,
    });
    sendRewritten(response, status, headers, Buffer.from(html, 'latin1'));
  }

  /** An empty page still has the harness, so the case fails at once and not at a time limit. */
  function sendNoPage(response: ServerResponse, reason: string): void {
    proxy.whyNoPage = reason;
    sendPage(
      response,
      200,
      { 'content-type': 'text/html' },
      Buffer.from('<!doctype html><head></head>'),
    );
  }

  async function forward(
    request: IncomingMessage,
    response: ServerResponse,
    forPage: boolean,
  ): Promise<void> {
    const { method, url: path } = request;
    const sent = headersForApp(request.headers, proxy.origin, app);
    // Cookies ignore the port, so those of the case before would still be there.
    const expired = isFirstRequest ? expireCookies(sent.cookie) : [];
    if (isFirstRequest) delete sent.cookie;
    isFirstRequest = false;
    if (forPage && !sent.accept?.includes('text/html')) sent.accept = 'text/html,*/*';

    const outgoing = requestApp(app, { method, path, headers: sent });
    response.on('close', () => outgoing.destroy());
    request.pipe(outgoing).on('error', () => {});
    const [reply] = (await once(outgoing, 'response')) as [IncomingMessage];
    const status = reply.statusCode!;
    const headers = headersForPage(reply.headers, proxy.origin, app);
    if (expired.length) headers['set-cookie'] = [...expired, ...(headers['set-cookie'] ?? [])];
    if (status >= 400 && path !== '/favicon.ico')
      proxy.failedRequests.push(`${method} ${path}: status ${status}`);

    const redirect = status >= 300 && status < 400 && headers.location;
    if (forPage && redirect) {
      const { origin } = new URL(redirect, proxy.origin);
      if (origin !== proxy.origin)
        return sendNoPage(response, `it redirects to ${origin}, outside the app`);
      awaitsPage = true;
    } else if (
      isHTML(headers) &&
      (forPage || (proxy.harness && !redirect && isNavigation(request)))
    ) {
      const body = await decodedBody(reply);
      return proxy.harness
        ? sendPage(response, status, headers, body)
        : sendRewritten(response, status, headers, body);
    } else if (forPage) {
      return sendNoPage(response, `the app answers with status ${status} and no HTML page`);
    } else if (
      syntax &&
      status === 200 &&
      method === 'GET' &&
      request.headers['sec-fetch-dest'] === 'script'
    ) {
      const body = await decodedBody(reply);
      const replacement = syntax.replacementFor(String(body));
      return sendRewritten(
        response,
        status,
        headers,
        replacement ? Buffer.from(replacement) : body,
      );
    }
    response.writeHead(status, headers).flushHeaders();
    await pipeline(reply, response);
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const forPage = awaitsPage && !!proxy.harness;
    awaitsPage = false;
    // An event stream never ends, and is no part of loading.
    const weight = request.headers.accept === 'text/event-stream' ? 0 : 1;
    openRequests += weight;
    try {
      await forward(request, response, forPage);
    } catch (error) {
      const reason = (error as Error).message || (error as NodeJS.ErrnoException).code!;
      if (forPage && !response.headersSent) return sendNoPage(response, reason);
      if (!request.socket.destroyed)
        proxy.failedRequests.push(`${request.method} ${request.url}: ${reason}`);
      response.destroy();
    } finally {
      openRequests -= weight;
      lastActivity = performance.now();
    }
  }

  const { port, close } = await server.addOrigin(answer, (request, socket) =>
    tunnel(request, socket, headersForApp(request.headers, proxy.origin, app), app),
  );
  const proxy: AppProxy = {
    origin: Object.assign(new URL(runnerOrigin), { port }).origin,
    failedRequests: [],
    async idle() {
      const start = performance.now();
      const isBusy = (now: number): boolean =>
        now - start < IDLE.limit &&
        (openRequests > 0 || now - Math.max(start, lastActivity) < IDLE.time);
      while (isBusy(performance.now())) await delay(10);
    },
    close,
  };
  return proxy;
}
