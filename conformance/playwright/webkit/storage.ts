// Playwright saves and restores a `storageState` in a second page, which it cannot have here.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { BrowserContext, BrowserContextOptions, Page } from 'playwright-core';

type StorageState = Awaited<ReturnType<BrowserContext['storageState']>>;

/** WebKit shows only the storage and the cookies of the open page, so a state of more is refused. */
export function saveStorageFrom(engine: string, page: Page): BrowserContext['storageState'] {
  const visited = new Set<string>();
  const originNow = (): string => new URL(page.url()).origin;
  page.on('framenavigated', () => visited.add(originNow()));

  return async ({ path, indexedDB } = {}) => {
    const origin = originNow();
    const left = [...visited].find((one) => one !== origin && one !== 'null');
    if (left || indexedDB)
      throw new Error(
        `Cannot save a storageState on ${engine}: it would lack ${left ?? 'IndexedDB'}`,
      );
    const items = origin === 'null' ? [] : await page.evaluate(() => Object.entries(localStorage));
    const stored = { origin, localStorage: items.map(([name, value]) => ({ name, value })) };
    const state = {
      cookies: await page.context().cookies(),
      origins: items.length ? [stored] : [],
    };
    if (path) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, JSON.stringify(state, undefined, 2));
    }
    return state;
  };
}

export async function restoreStorage(
  engine: string,
  page: Page,
  state: NonNullable<BrowserContextOptions['storageState']>,
): Promise<void> {
  const { cookies = [], origins = [] }: StorageState =
    typeof state === 'string' ? JSON.parse(readFileSync(state, 'utf8')) : state;
  if (origins.some((origin) => Reflect.get(origin, 'indexedDB')?.length))
    throw new Error(`Cannot restore a storageState on ${engine}: it holds IndexedDB`);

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
