import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

const REFUSAL = [
  'HTTP/1.1 403 Blobwright lets engines reach loopback only',
  'Connection: close',
  'Content-Length: 0',
  '\r\n',
].join('\r\n');

/** The hosts that an engine reaches without the proxy. */
export const LOOPBACK_HOSTS = ['localhost', '127.0.0.1', '[::1]'];

let listening: Promise<number> | undefined;

async function listen(): Promise<number> {
  const server = createServer((socket) => {
    socket.on('error', () => {}).once('data', () => socket.end(REFUSAL));
    socket.unref();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return (server.address() as AddressInfo).port;
}

/**
 * The port on 127.0.0.1 of an HTTP proxy that refuses every request. A browser leaves DNS look-ups
 * to its proxy, so with this one neither its own services nor its pages reach the network.
 */
export function refusingProxy(): Promise<number> {
  return (listening ??= listen());
}

/** Adds loopback to `NO_PROXY`. Without that, Deno and Bun send even its requests to `HTTP_PROXY`. */
export function noProxyForLoopback(): NodeJS.ProcessEnv {
  const { NO_PROXY, no_proxy } = process.env;
  const hosts = [no_proxy || NO_PROXY || [], 'localhost', '127.0.0.1', '::1'].flat().join();
  return (no_proxy || NO_PROXY) === '*' ? {} : { NO_PROXY: hosts, no_proxy: hosts };
}
