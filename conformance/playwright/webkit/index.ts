// Playwright sees a stock WebKit as one page, in a context that takes no options. So each context
// is a browser of its own, and this folder supplies the options and events through the public API.
import type {
  BrowserContext,
  BrowserContextOptions,
  Page,
  Tracing,
  ViewportSize,
} from 'playwright-core';
import { launchMiniBrowser } from '../../engines/drivers/webkit-gtk.ts';
import { required } from '../../engines/locations.ts';
import type { OpenBrowser } from '../../engines/types.ts';
import {
  FILE_SYSTEM,
  findWebKit,
  findWebKitWithFileSystem,
  isMiniBrowser,
} from '../../engines/webkit.ts';
import type { Ability, DrivenBrowser, Driver, DriverOptions } from '../driver.ts';
import { mendDialogs } from './dialogs.ts';
import { emitDownloads } from './downloads.ts';
import { addDefaultActions, letKeysNavigate } from './input.ts';
import { mendNavigation } from './navigation.ts';
import { restoreStorage, saveStorageFrom } from './storage.ts';
import { mendUploads } from './uploads.ts';

const NOT_IN_PROTOCOL = "WebKit's inspector has no command for it";

const LACKS: Ability[] = [
  'goto.referer',
  'option.acceptDownloads',
  'option.bypassCSP',
  'option.clientCertificates',
  'option.deviceScaleFactor',
  'option.forcedColors',
  'option.geolocation',
  'option.hasTouch',
  'option.httpCredentials',
  'option.isMobile',
  'option.javaScriptEnabled',
  'option.locale',
  'option.offline',
  'option.permissions',
  'option.proxy',
  'option.recordHar',
  'option.recordVideo',
  'option.serviceWorkers',
  'context.grantPermissions',
  'context.setGeolocation',
  'context.setOffline',
  'page.dragAndDrop',
  'page.setViewportSize',
];

/** MiniBrowser has no switch for its size, but a GTK style can stretch its tabs or leave room. */
function styleFor({ width, height }: ViewportSize, usual: ViewportSize): string {
  const margin = `0 ${Math.max(usual.width - width, 0)}px ${Math.max(usual.height - height, 0)}px 0`;
  return `notebook { min-width: ${width}px; min-height: ${height}px; margin: ${margin}; }`;
}

function argumentsFor(options: BrowserContextOptions): string[] {
  return [
    // A page that comes back from this cache has no events of a load, which Playwright waits for.
    '--enable-page-cache=false',
    ...(options.userAgent ? [`--user-agent=${options.userAgent}`] : []),
    ...(options.timezoneId ? [`--time-zone=${options.timezoneId}`] : []),
    ...(options.ignoreHTTPSErrors ? ['--ignore-tls-errors'] : []),
  ];
}

/** The first `newPage` gives the page that there is. What needs another is refused. */
function keepToOnePage(engine: string, { context, page }: OpenBrowser): void {
  const refuse = (what: string): Promise<never> =>
    Promise.reject(
      new Error(`Cannot use ${what} on ${engine}: Playwright sees one page a context`),
    );
  const pages = [page];
  context.newPage = async () => pages.pop() ?? refuse('a second page');
  for (const [owner, unseen] of [
    [page, 'popup'],
    [context, 'page'],
  ] as [Page, string][]) {
    const waitForEvent = owner.waitForEvent.bind(owner) as (...args: unknown[]) => Promise<never>;
    owner.waitForEvent = (event: string, options?: unknown) =>
      event === unseen ? refuse(`the ${event} event`) : waitForEvent(event, options);
  }
}

async function prepare(
  engine: string,
  open: OpenBrowser,
  options: BrowserContextOptions,
): Promise<BrowserContext> {
  const { context, page } = open;
  const { baseURL, colorScheme, contrast, reducedMotion, extraHTTPHeaders, storageState } = options;
  const stopWatching = emitDownloads(engine, open);
  const close = context.close.bind(context);
  context.close = async (closeOptions) => {
    // Playwright saves the trace, and then finds that it cannot close such a context.
    await close(closeOptions).catch(() => {});
    stopWatching();
    await open.close();
  };
  try {
    keepToOnePage(engine, open);
    if (storageState) await restoreStorage(engine, page, storageState);
    context.storageState = saveStorageFrom(engine, page);
    mendNavigation(page, baseURL);
    letKeysNavigate(page);
    await mendUploads(page);
    await page.addInitScript(addDefaultActions);
    await mendDialogs(engine, page);
    await page.emulateMedia({ colorScheme, contrast, reducedMotion });
    if (extraHTTPHeaders) await context.setExtraHTTPHeaders(extraHTTPHeaders);
    return context;
  } catch (error) {
    await context.close();
    throw error;
  }
}

/**
 * A trace would fail for lack of a screencast. Playwright Test starts one as it connects, before we
 * have the context, so this changes the class. Gives a function that changes it back.
 */
async function traceWithoutPictures({ request }: DriverOptions['playwright']): Promise<() => void> {
  const any = await request.newContext();
  const tracing: Tracing = Object.getPrototypeOf(any.tracing);
  await any.dispose();
  const { start } = tracing;
  tracing.start = function (options) {
    return start.call(this, { ...options, screenshots: false });
  };
  return () => (tracing.start = start);
}

async function driveMiniBrowser(
  engine: string,
  path: string,
  args: string[],
  { playwright, launchOptions }: DriverOptions,
): Promise<DrivenBrowser> {
  const start = (more: string[], gtkStyle?: string): Promise<OpenBrowser> => {
    const all = [...args, ...more, ...(launchOptions.args ?? [])];
    const options = { args: all, gtkStyle, headed: !launchOptions.headless, online: true };
    return launchMiniBrowser(path, options, playwright);
  };
  const restoreTracing = await traceWithoutPictures(playwright);
  // This one only tells the version, and the size that a page usually has.
  const first = await start([]);
  const browser = first.context.browser()!;
  const usual = await first.page
    .evaluate(() => ({ width: innerWidth, height: innerHeight }))
    .finally(first.close);

  const contexts = new Set<BrowserContext>();
  return {
    browser: Object.assign(browser, {
      version: () => first.version,
      contexts: () => [...contexts],
    }),
    async newContext(options) {
      const open = await start(argumentsFor(options), styleFor(options.viewport ?? usual, usual));
      const context = await prepare(engine, open, options);
      contexts.add(context);
      return context.on('close', () => contexts.delete(context));
    },
    lacks: Object.fromEntries(LACKS.map((ability) => [ability, NOT_IN_PROTOCOL])),
    async close() {
      await Promise.all([...contexts].map((context) => context.close()));
      restoreTracing();
    },
  };
}

function webKitDriver(engine: string, find: () => string | undefined, args: string[]): Driver {
  return {
    browserName: 'webkit',
    async launch(options) {
      const executablePath = required(engine, find());
      if (isMiniBrowser(executablePath))
        return driveMiniBrowser(engine, executablePath, args, options);
      const browser = await options.playwright.webkit.launch({
        ...options.launchOptions,
        executablePath,
      });
      return { browser, close: () => browser.close() };
    },
  };
}

export const webKitDrivers: Record<string, Driver> = {
  webkit: webKitDriver('webkit', findWebKit, []),
  'webkit-opfs': webKitDriver('webkit-opfs', findWebKitWithFileSystem, [FILE_SYSTEM]),
};
