import type { Page, Request } from 'playwright-core';

const baseURLs = new WeakMap<object, string | undefined>();

export const hasOwnBaseURL = (page: object): boolean => baseURLs.has(page);

/** Resolves a URL or a glob against the `baseURL` of a page that Playwright itself knows none for. */
export function resolveFor<T>(page: Page, url: T): T | string {
  const base = baseURLs.get(page);
  if (!base || typeof url !== 'string' || /^(\*|[a-z][\w+.-]*:)/i.test(url)) return url;
  return new URL(url, base).href.replace(/%7[BD]/g, decodeURIComponent);
}

function resolveFirstArgument<T extends object>(page: Page, owner: T, methods: (keyof T)[]): void {
  for (const name of methods) {
    const method = (owner[name] as (...args: unknown[]) => unknown).bind(owner);
    Reflect.set(owner, name, (url: unknown, ...rest: unknown[]) =>
      method(resolveFor(page, url), ...rest),
    );
  }
}

/** Playwright's `goto` sets `location` and takes the next document for its own, whichever comes. */
function mendGoto(page: Page): void {
  const isOwn = (request: Request): boolean =>
    request.isNavigationRequest() && request.frame() === page.mainFrame();
  let loading: Promise<unknown> | undefined;
  let fail: (error: Error) => void = () => {};
  page.on('request', (request) => isOwn(request) && (loading = request.response().catch(() => {})));
  page.on('requestfailed', (request) => {
    if (isOwn(request))
      fail(new Error(`page.goto: ${request.failure()?.errorText} at ${request.url()}`));
  });

  const goto = page.goto.bind(page);
  page.goto = async (url, options) => {
    // A click does not wait for the navigation that it starts here, and a login must not be cut short.
    if (await loading) await page.waitForLoadState('domcontentloaded');
    // No document comes for a change of the fragment.
    if (url.startsWith(`${page.url().split('#')[0]}#`)) {
      await page.evaluate((href) => location.assign(href), url);
      return page.waitForURL(({ href }) => href === new URL(url).href, options).then(() => null);
    }
    return new Promise((resolve, reject) => goto(url, options).then(resolve, (fail = reject)));
  };
}

export function mendNavigation(page: Page, baseURL: string | undefined): void {
  baseURLs.set(page, baseURL);
  mendGoto(page);
  resolveFirstArgument(page, page, [
    'goto',
    'waitForURL',
    'waitForRequest',
    'waitForResponse',
    'route',
    'unroute',
  ]);
  resolveFirstArgument(page, page.context(), ['route', 'unroute']);
  resolveFirstArgument(page, page.request, ['fetch']);
}
