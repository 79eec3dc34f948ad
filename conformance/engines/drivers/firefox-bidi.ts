// https://w3c.github.io/webdriver-bidi/
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { LaunchOptions } from 'playwright-core';
import WebSocket, { WebSocketServer } from 'ws';
import { createCalls, type Call } from './calls.ts';
import type { Firefox } from './firefox-process.ts';

/** Takes an event. */
export type Emit = (method: string, params: object) => void;

/** With a task for each message, a reply is handled before the events that follow it. */
const IN_ORDER = { allowSynchronousEvents: false, perMessageDeflate: false, maxPayload: 0 };

/** Sends commands to one who speaks BiDi, and passes their events on. */
export function speakBidi(socket: WebSocket, emit: Emit): Call {
  const calls = createCalls((id, method, params) =>
    socket.send(JSON.stringify({ id, method, params })),
  );
  // A connection breaks when its browser ends, which the browser's process reports better.
  socket.on('error', () => {});
  socket.on('message', (data) => {
    const { id, method, params, result, error, message } = JSON.parse(String(data));
    if (id) calls.settle(id, error && `${error}: ${message}`, result);
    else emit(method, params);
  });
  return calls.call;
}

/** Waits for one connection, at an address that no page can guess. */
export async function acceptOne(
  { program }: Firefox,
  ending = '',
): Promise<[url: string, connected: Promise<WebSocket>]> {
  const path = `/${randomUUID()}`;
  const options = { ...IN_ORDER, host: '127.0.0.1', port: 0, path: path + ending };
  const server = new WebSocketServer(options);
  await once(server, 'listening');
  void program.ended.then(() => server.close());
  const connected = once(server, 'connection').then(([socket]) => socket);
  return [`ws://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, connected];
}

/** Firefox has one session at a time, so Marionette's ends here. */
async function connect({ marionette, workspace }: Firefox, onEvent: Emit): Promise<Call> {
  await marionette('WebDriver:DeleteSession');
  const file = join(workspace.root, 'profile', 'WebDriverBiDiServer.json');
  const { ws_host, ws_port } = JSON.parse(readFileSync(file, 'utf8'));
  const socket = new WebSocket(`ws://${ws_host}:${ws_port}/session`, IN_ORDER);
  await once(socket, 'open');
  return speakBidi(socket, onEvent);
}

/** Playwright connects only to a Firefox that it starts. This says what one would, and lives as long. */
const STAND_IN = `
  const [, url, pid] = process.argv;
  console.error('WebDriver BiDi listening on ' + url);
  process.on('uncaughtException', () => process.exit());
  setInterval(() => process.kill(pid, 0), 100);`;

/** Stands on the wire. It is given the ways to reach each end, and takes what they send. */
export type Translator = (
  connect: (onEvent: Emit) => Promise<Call>,
  toPlaywright: Emit,
) => Promise<Call>;

/** Gives the options with which Playwright's `launch` reaches this Firefox through a translator. */
export async function relayBidi(firefox: Firefox, translator: Translator): Promise<LaunchOptions> {
  const [url, connected] = await acceptOne(firefox, '/session');
  let playwright: WebSocket | undefined;
  const send = (message: object): void => playwright?.send(JSON.stringify(message));
  const translate = await translator(
    (onEvent) => connect(firefox, onEvent),
    (method, params) => send({ type: 'event', method, params }),
  );

  async function answer(data: WebSocket.RawData): Promise<void> {
    const { id, method, params } = JSON.parse(String(data));
    // Killing is quicker than asking, and works on a browser that hangs.
    if (method === 'browser.close') return firefox.program.kill();
    try {
      send({ type: 'success', id, result: (await translate(method, params)) ?? {} });
    } catch (cause) {
      const message = (cause as Error).message.replace(`${method} failed: `, '');
      // This is the one code that Playwright acts on.
      const error = message.includes('no such frame') ? 'no such frame' : 'unknown error';
      send({ type: 'error', id, error, message });
    }
  }
  void connected.then(async (socket) => {
    playwright = socket.on('error', () => {}).on('message', answer);
    await firefox.program.ended;
    socket.terminate();
  });
  return {
    channel: 'moz-firefox',
    executablePath: process.execPath,
    ignoreDefaultArgs: true,
    args: ['-e', STAND_IN, url, String(firefox.program.child.pid)],
  };
}
