import { existsSync, writeFileSync } from 'node:fs';
import { machine } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { ConnectOverCDPTransport } from 'playwright-core';
import WebSocket from 'ws';
import { freePort } from '../system/free-port.ts';
import { gtkEnvironment } from './gtk-environment.ts';
import { onPath } from '../locations.ts';
import { playwright } from './playwright-builds.ts';
import { deathOf } from './playwright.ts';
import type { BrowserOptions, OpenBrowser } from '../types.ts';
import { LOOPBACK_HOSTS, refusingProxy } from '../system/loopback.ts';
import { versionOf } from '../system/version.ts';
import { START_LIMIT, unless, within } from '../waiting.ts';
import { launchInWorkspace, type Program } from '../workspace.ts';

/** WebKitGTK's own browser, where Linux distributions put it. It is of no use without Xvfb. */
export function findMiniBrowser(): string | undefined {
  if (!onPath('Xvfb')) return undefined;
  return [`/usr/lib/${machine()}-linux-gnu`, '/usr/libexec', '/usr/lib']
    .flatMap((lib) => ['4.1', '4.0'].map((api) => `${lib}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);
}

async function loopbackOnly(): Promise<string[]> {
  const direct = LOOPBACK_HOSTS.map((host) => `--ignore-host=${host.replace(/[[\]]/g, '')}`);
  return [`--proxy=http://127.0.0.1:${await refusingProxy()}`, ...direct];
}

/** The inspector lists the page's socket once there is a page. */
async function pageSocket(inspector: string, { child }: Program): Promise<string> {
  while (child.exitCode === null && child.signalCode === null) {
    const index = await fetch(`http://${inspector}/`).then(
      (reply) => reply.text(),
      () => '',
    );
    const path = /\/socket\/\d+\/\d+\/WebPage/.exec(index);
    if (path) return `ws://${inspector}${path[0]}`;
    await delay(50);
  }
  throw new Error('MiniBrowser ended before it had a page');
}

async function connect(url: string): Promise<ConnectOverCDPTransport> {
  const socket = new WebSocket(url);
  // Messages wait until Playwright listens.
  await new Promise((resolve, reject) => {
    socket.on('error', reject).once('open', () => resolve(socket.pause()));
  });
  const transport: ConnectOverCDPTransport = {
    open: () => socket.resume(),
    send: (message) => socket.send(JSON.stringify(message)),
    close: () => socket.terminate(),
  };
  socket.on('message', (data) => transport.onmessage?.(JSON.parse(String(data))));
  socket.on('close', () => transport.onclose?.());
  return transport;
}

/** Playwright can launch only its own build of WebKit, but it speaks the stock inspector protocol. */
export function launchMiniBrowser(
  path: string,
  { args = [], headed, online, gtkStyle = '' }: BrowserOptions & { gtkStyle?: string },
  { webkit } = playwright(),
): Promise<OpenBrowser> {
  return launchInWorkspace(async (workspace) => {
    // WPE's browser needs no display, and its inspector is always on.
    const isWpe = path.includes('wpe-webkit');
    const inspector = `127.0.0.1:${await freePort()}`;
    const downloadFolder = workspace.folder('downloads');
    const env = {
      ...(await gtkEnvironment(
        workspace,
        downloadFolder,
        isWpe ? 'none' : headed ? 'user' : 'own',
      )),
      WEBKIT_INSPECTOR_HTTP_SERVER: inspector,
    };
    writeFileSync(join(workspace.folder('config/gtk-3.0'), 'gtk.css'), gtkStyle);
    const program = workspace.start(
      path,
      [
        isWpe ? '--headless' : '--enable-developer-extras=true',
        ...(online ? [] : await loopbackOnly()),
        ...args,
        'about:blank',
      ],
      {
        env,
        stdio: ['ignore', 'ignore', 'pipe'],
      },
    );

    // By default Playwright gives all these connections one folder, which each removes as it ends.
    const artifactsDir = workspace.folder('artifacts');
    const connected = pageSocket(inspector, program)
      .then(connect)
      .then((transport) => webkit.connectOverCDP(transport, { artifactsDir }));
    const late = `MiniBrowser was not ready within ${START_LIMIT / 1000} s`;
    const browser = await within(START_LIMIT, late, unless(program.ended, connected));
    const context = browser.contexts()[0]!;
    const page = context.pages()[0]!;
    return {
      page,
      context,
      version: await versionOf(workspace, path, env),
      downloadFolder,
      pid: program.child.pid!,
      trustedClicks: false,
      died: Promise.race([program.ended, deathOf(page)]),
      async close() {
        await workspace.close();
        // Playwright has a server of its own for this connection, which would keep Node running.
        await browser.close();
      },
    };
  });
}
