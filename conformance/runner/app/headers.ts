// The page has the proxy's origin and the app's server expects its own, so headers are translated.
import type { IncomingHttpHeaders } from 'node:http';
import { ENCODINGS } from './upstream.ts';

/** Headers that describe one connection, or that only hold for the app's own origin. */
const NOT_PASSED_ON = ['connection', 'keep-alive', 'proxy-connection', 'alt-svc'];

/** Replaces an origin only where it is whole: `http://a:80` must not match `http://a:8080`. */
export function swapOrigin(text: string, from: string, to: string): string {
  const pattern = new RegExp(`${from.replace(/[.[\]]/g, '\\$&')}(?![\\w.:-])`, 'gi');
  return text.replace(pattern, () => to);
}

function passedOn(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => !NOT_PASSED_ON.includes(name)),
  );
}

export function headersForApp(
  incoming: IncomingHttpHeaders,
  proxy: string,
  app: URL,
): IncomingHttpHeaders {
  const headers: IncomingHttpHeaders = { ...passedOn(incoming), host: app.host };
  for (const name of ['origin', 'referer'] as const) {
    if (headers[name]) headers[name] = swapOrigin(headers[name], proxy, app.origin);
  }
  const offered = String(incoming['accept-encoding'] ?? '');
  headers['accept-encoding'] =
    ENCODINGS.filter((one) => offered.includes(one)).join(', ') || 'identity';
  return headers;
}

/** Makes a cookie one of the proxy's host, over plain HTTP. A `__Host-` cookie needs its `Secure`. */
function cookieForProxy(cookie: string): string {
  const ofThisHost = cookie.replace(/;\s*domain=[^;]*/gi, '');
  if (/^__(host|secure)-/i.test(cookie)) return ofThisHost;
  return ofThisHost.replace(/;\s*(secure|partitioned|samesite=none)\s*(?=;|$)/gi, '');
}

export function headersForPage(
  incoming: IncomingHttpHeaders,
  proxy: string,
  app: URL,
): IncomingHttpHeaders {
  const headers = passedOn(incoming);
  // The proxy chooses the framing: an old browser may have asked over HTTP/1.0.
  delete headers['transfer-encoding'];
  const absolute = headers.location?.replace(/^\/\//, `${app.protocol}//`);
  if (absolute) headers.location = swapOrigin(absolute, app.origin, proxy);
  if (headers['set-cookie']) headers['set-cookie'] = headers['set-cookie'].map(cookieForProxy);
  return headers;
}

/** `Set-Cookie` values that remove the cookies of a request. */
export function expireCookies(cookieHeader = ''): string[] {
  const names = cookieHeader.match(/(?<=^|;\s*)[^\s=;]+(?==)/g) ?? [];
  return names.map((name) =>
    cookieForProxy(`${name}=; Path=/; Secure; Expires=Thu, 01 Jan 1970 00:00:00 GMT`),
  );
}
