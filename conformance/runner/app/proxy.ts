import { once } from 'node:events';
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import type { Server } from '../server/server.ts';
import { addHarness, type Content, type Harness, type PageOptions } from './add-harness.ts';
import { expireCookies, headersForApp, headersForPage } from './headers.ts';
import { tunnel } from './tunnel.ts';
import { decodedBody, reasonOf, requestApp } from './upstream.ts';

/** The app counts as loaded after this many milliseconds without a request, or after the limit. */
const IDLE = { time: 100, limit: 2000 };

const EMPTY_PAGE: Content = {
  headers: { 'content-type': 'text/html' },
  body: Buffer.from('<!doctype html><head></head>'),
};

export interface ProxyOptions extends PageOptions {
  /** The origin under which the engine reaches the runner. The proxy differs only in its port. */
  runnerOrigin: string;
  /**
   * The runner's folders close each connection, so the proxy must too. PhantomJS 2.1 pipelines
   * requests on a connection that was kept alive, and loses them if it then closes.
   */
  freshConnections?: boolean;
}

/** The app and the runner's folders under one new origin, for one case. */
export interface AppProxy {
  origin: string;
  /** While this is set, the pages that the engine navigates to get the harness. */
  harness?: Harness;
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

function sendRewritten(response: ServerResponse, status: number, content: Content): void {
  const headers = { ...content.headers, 'cache-control': 'no-store' };
  for (const name of ['content-encoding', 'etag', 'last-modified'] as const) delete headers[name];
  response.writeHead(status, { ...headers, 'content-length': content.body.length });
  response.end(content.body);
}

export async function startProxy(server: Server, options: ProxyOptions): Promise<AppProxy> {
  const { app, runnerOrigin, syntax } = options;
  let isFirstRequest = true;
  /** The engine has asked for nothing but the case's page and the redirects that lead to it. */
  let awaitsPage = true;
  let openRequests = 0;
  let lastActivity = 0;

  /** Sends a request on to the app. Gives the reply, and its headers as the page is to see them. */
  async function askApp(
    request: IncomingMessage,
    response: ServerResponse,
    forPage: boolean,
  ): Promise<[IncomingMessage, IncomingHttpHeaders]> {
    const { method, url: path } = request;
    const sent = headersForApp(request.headers, proxy.origin, app);
    // Cookies ignore the port, so those of the previous case would still be there.
    const expired = isFirstRequest ? expireCookies(sent.cookie) : [];
    if (isFirstRequest) delete sent.cookie;
    isFirstRequest = false;
    // A history fallback answers only requests for HTML, which a simulated DOM may not send.
    if (forPage && !sent.accept?.includes('text/html')) sent.accept = 'text/html,*/*';

    const outgoing = requestApp(app, { method, path, headers: sent });
    response.on('close', () => outgoing.destroy());
    request.pipe(outgoing).on('error', () => {});
    const [reply] = (await once(outgoing, 'response')) as [IncomingMessage];
    const headers = headersForPage(reply.headers, proxy.origin, app);
    if (expired.length) headers['set-cookie'] = [...expired, ...(headers['set-cookie'] ?? [])];
    if (reply.statusCode! >= 400 && path !== '/favicon.ico')
      proxy.failedRequests.push(`${method} ${path}: status ${reply.statusCode}`);
    return [reply, headers];
  }

  async function forward(
    request: IncomingMessage,
    response: ServerResponse,
    forPage: boolean,
  ): Promise<void> {
    const { harness } = proxy;
    const [reply, headers] = await askApp(request, response, forPage);
    const status = reply.statusCode!;
    const redirect = status >= 300 && status < 400 && headers.location;
    const isScript = request.headers['sec-fetch-dest'] === 'script' && status === 200;

    if (forPage && redirect) {
      const { origin } = new URL(redirect, proxy.origin);
      if (origin !== proxy.origin) throw new Error(`it redirects to ${origin}, outside the app`);
      awaitsPage = true;
    } else if (harness && !redirect && isHTML(headers) && (forPage || isNavigation(request))) {
      const page = { headers, body: await decodedBody(reply) };
      return sendRewritten(response, status, addHarness(page, harness, options));
    } else if (forPage) {
      throw new Error(`the app answers with status ${status} and no HTML page`);
    } else if (syntax && isScript) {
      const source = await decodedBody(reply);
      const replacement = syntax.replacementFor(String(source));
      const body = replacement ? Buffer.from(replacement) : source;
      return sendRewritten(response, status, { headers, body });
    }
    response.writeHead(status, headers).flushHeaders();
    await pipeline(reply, response);
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { harness } = proxy;
    const forPage = awaitsPage && !!harness;
    awaitsPage = false;
    if (options.freshConnections) response.setHeader('Connection', 'close');
    // An event stream never ends, so don't wait for it.
    const weight = request.headers.accept === 'text/event-stream' ? 0 : 1;
    openRequests += weight;
    try {
      await forward(request, response, forPage);
    } catch (error) {
      if (forPage && !response.headersSent) {
        // An empty page with the harness lets the case fail at once, and not at a time limit.
        proxy.whyNoPage = reasonOf(error);
        return sendRewritten(response, 200, addHarness(EMPTY_PAGE, harness, options));
      }
      if (!request.socket.destroyed)
        proxy.failedRequests.push(`${request.method} ${request.url}: ${reasonOf(error)}`);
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
