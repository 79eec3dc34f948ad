import type { BrowserContextOptions } from '@playwright/test';

/** The options that Playwright Test adds to each `newContext`, with its defaults. */
export const DEFAULT_OPTIONS: BrowserContextOptions = {
  acceptDownloads: true,
  baseURL: undefined,
  bypassCSP: false,
  clientCertificates: undefined,
  colorScheme: 'light',
  contrast: 'no-preference',
  deviceScaleFactor: undefined,
  extraHTTPHeaders: undefined,
  forcedColors: 'none',
  geolocation: undefined,
  hasTouch: false,
  httpCredentials: undefined,
  ignoreHTTPSErrors: false,
  isMobile: false,
  javaScriptEnabled: true,
  locale: 'en-US',
  offline: false,
  permissions: undefined,
  proxy: undefined,
  reducedMotion: 'no-preference',
  serviceWorkers: 'allow',
  storageState: undefined,
  timezoneId: undefined,
  userAgent: undefined,
  viewport: { width: 1280, height: 720 },
};

type Settings = BrowserContextOptions & { contextOptions?: BrowserContextOptions };

/** Picks the options for a context from a project's settings, or from a test's fixtures. */
export function contextOptionsIn(settings: Settings): BrowserContextOptions {
  const given = Object.entries(settings).filter(
    ([name, value]) => name in DEFAULT_OPTIONS && value !== undefined,
  );
  return { ...DEFAULT_OPTIONS, ...settings.contextOptions, ...Object.fromEntries(given) };
}

/** A fixture that puts a test's options in the place of its project's while it runs. */
export async function shareContextOptions(
  fixtures: Settings & { blobwrightOptions: BrowserContextOptions },
  use: (nothing: undefined) => Promise<void>,
): Promise<void> {
  const shared = fixtures.blobwrightOptions;
  const ofProject = { ...shared };
  Object.assign(shared, contextOptionsIn(fixtures));
  await use(undefined);
  Object.assign(shared, ofProject);
}

// Playwright reads the fixtures that a function needs from its text.
shareContextOptions.toString = () =>
  `({ blobwrightOptions, contextOptions, ${Object.keys(DEFAULT_OPTIONS)} }) => {}`;
