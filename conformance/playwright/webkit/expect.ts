import type { Page } from 'playwright-core';
import { hasOwnBaseURL, resolveFor } from './navigation.ts';

type Callable = (...args: never[]) => unknown;
type Matchers = { toHaveURL(url: unknown, options?: unknown): unknown; not?: Matchers };

function resolveURLs(page: Page, matchers: Matchers): void {
  const { toHaveURL, not } = matchers;
  matchers.toHaveURL = (url, options) => toHaveURL(resolveFor(page, url), options);
  if (not) resolveURLs(page, not);
}

/** Playwright's `expect`, in which `toHaveURL` knows the `baseURL` of a stock WebKit's page too. */
export function withWebKitsBaseURL<T extends Callable>(expect: T): T {
  return new Proxy(expect, {
    apply(target, self, args) {
      const result = Reflect.apply(target, self, args);
      if (hasOwnBaseURL(args[0])) resolveURLs(args[0], result);
      // `configure` and `extend` give another `expect`.
      return typeof result === 'function' ? withWebKitsBaseURL(result) : result;
    },
    get(target, name) {
      const member = Reflect.get(target, name) as Callable;
      return /^(soft|configure|extend)$/.test(String(name)) ? withWebKitsBaseURL(member) : member;
    },
  });
}
