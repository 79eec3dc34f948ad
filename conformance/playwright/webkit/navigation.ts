import { readFileSync } from 'node:fs';
import type { BrowserContext, BrowserContextOptions, Page, Request } from 'playwright-core';

type StorageState = Awaited<ReturnType<BrowserContext['storageState']>>;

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

/** Playwright would do this in a second page. */
export async function restoreStorage(
  engine: string,
  page: Page,
  state: NonNullable<BrowserContextOptions['storageState']>,
): Promise<void> {
  const { cookies = [], origins = [] }: StorageState =
    typeof state === 'string' ? JSON.parse(readFileSync(state, 'utf8')) : state;
  if (origins.some((origin) => Reflect.get(origin, 'indexedDB')?.length))
    throw new Error(`Cannot restore IndexedDB from a storageState on ${engine}`);

  await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  for (const { origin, localStorage: items } of origins) {
    await page.goto(origin);
    await page.evaluate(
      (all) => all.forEach(({ name, value }) => localStorage.setItem(name, value)),
      items,
    );
  }
  await page.context().addCookies(cookies);
  await page.unroute('**');
  if (origins.length) await page.goto('about:blank');
}
