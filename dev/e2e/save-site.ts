import { readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { clearDownloads } from '../../conformance/engines/downloads.ts';
import { takeDownloads } from '../downloads.ts';
import { browserNames, openBrowser, type BrowserName } from '../open-browser.ts';
import type { OpenBrowser } from '../../conformance/engines/types.ts';

/** WebKit saves large files in other ways with the private file system, which Safari 26 has. */
export const savingBrowsers: BrowserName[] = [...browserNames, 'webkit-opfs'];

export interface SavingBrowser extends OpenBrowser {
  /** The origin of the site, with a slash. */
  url: string;
  /** The same site at another origin. */
  otherURL: string;
  /** How paths are answered besides the page and dist/. A test may add its own. */
  routes: Record<string, RequestListener>;
  /** The paths that the site has been asked for in this test. */
  requested: string[];
  /** Waits for that many files on disk, and takes them: their text by their names. */
  texts(count: number): Promise<Record<string, string>>;
}

export const PAGE =
  '<!doctype html><meta charset="utf-8"><script src="/blobwright.js"></script><body>';

/** The page may reach nothing but the loopback, so a request that left it would fail the test. */
const POLICY = "default-src http://127.0.0.1:* blob: data: 'unsafe-inline' 'unsafe-eval'";

const POP_UPS = '--javascript-can-open-windows-automatically=true';

export async function listen(server: Server): Promise<string> {
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** Stops a browser's main process for a while, as a busy machine does. Its pages run on. */
export async function pause(pid: number, ms: number): Promise<void> {
  process.kill(pid, 'SIGSTOP');
  await delay(ms);
  process.kill(pid, 'SIGCONT');
}

/** Gives the tests of a suite one browser, on a fresh page that has `blobwright`, with no files yet. */
export function useSavingBrowser(name: BrowserName): SavingBrowser {
  const browser = { routes: {}, requested: [] } as unknown as SavingBrowser;
  const answer: RequestListener = (request, response) => {
    const path = request.url!.split('?')[0]!;
    browser.requested.push(path);
    if (browser.routes[path]) return browser.routes[path](request, response);
    const isScript = /^\/blobwright[\w.-]*\.js$/.test(path);
    response.writeHead(isScript || path === '/' ? 200 : 404, {
      'Content-Type': isScript ? 'text/javascript' : 'text/html',
      'Content-Security-Policy': POLICY,
    });
    response.end(isScript ? readFileSync('dist' + path) : PAGE);
  };
  const servers = [createServer(answer), createServer(answer)] as const;

  browser.texts = async (count) => {
    const files = await takeDownloads(browser.downloadFolder, count);
    return Object.fromEntries(files.map(({ name, bytes }) => [name, bytes.toString()]));
  };
  beforeAll(async () => {
    browser.url = await listen(servers[0]);
    browser.otherURL = await listen(servers[1]);
    const args = name.startsWith('webkit') ? [POP_UPS] : [];
    Object.assign(browser, await openBrowser(name, browser.url, { persistent: true, args }));
  });
  beforeEach(async () => {
    await browser.page.goto(browser.url);
    clearDownloads(browser.downloadFolder);
    browser.requested = [];
  });
  afterAll(async () => {
    await browser.close?.();
    for (const server of servers) server.close().closeAllConnections();
  });
  return browser;
}
