import { Ci, Services, type Commands, type Gecko } from '../gecko.ts';

/** In the order of nsICookie's constants. */
const SAME_SITE = ['none', 'lax', 'strict'];

const patternOf = ({ partition }: Gecko): string =>
  JSON.stringify({ userContextId: +partition.userContext });

export function addCookie(cookie: Gecko, userContextId: number): void {
  const { domain, path, name, value, secure, httpOnly, expiry, sameSite = 'none' } = cookie;
  const lifetime = [expiry === undefined, expiry ?? Number.MAX_SAFE_INTEGER];
  Services.cookies.add(
    ...[domain, path, name, value.value, secure, httpOnly, ...lifetime],
    ...[{ userContextId }, SAME_SITE.indexOf(sameSite), Ci.nsICookie.SCHEME_UNSET],
  );
}

export const cookieCommands: Commands = {
  'storage.setCookie': ({ cookie, partition }) => addCookie(cookie, +partition.userContext),
  'storage.deleteCookies': (params) =>
    Services.cookies.removeCookiesWithOriginAttributes(patternOf(params)),
  'storage.getCookies': (params) => ({
    cookies: Services.cookies
      .getCookiesWithOriginAttributes(patternOf(params))
      .map((cookie: Gecko) => ({
        name: cookie.name,
        value: { type: 'string', value: cookie.value },
        domain: cookie.host,
        path: cookie.path,
        secure: cookie.isSecure,
        httpOnly: cookie.isHttpOnly,
        sameSite: SAME_SITE[cookie.sameSite],
        expiry: cookie.isSession ? undefined : cookie.expiry,
      })),
  }),
};
