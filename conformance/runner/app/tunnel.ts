import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { requestApp } from './upstream.ts';

/** Passes a WebSocket through to the app, such as that of a development server. */
export function tunnel(
  request: IncomingMessage,
  socket: Duplex,
  headers: IncomingHttpHeaders,
  app: URL,
): void {
  const outgoing = requestApp(app, {
    path: request.url,
    headers: { ...headers, connection: 'Upgrade' },
  });
  const hangUp = (): void => [socket, outgoing].forEach((side) => side.destroy());
  socket.on('error', hangUp).on('close', hangUp);
  outgoing.on('error', hangUp).on('response', hangUp).end();
  outgoing.on('upgrade', (reply, appSocket, head) => {
    const lines = Object.entries(reply.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`);
    socket.write(head);
    pipeline(socket, appSocket, socket).catch(hangUp);
  });
}
