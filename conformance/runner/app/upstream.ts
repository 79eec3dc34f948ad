// Requests to the app's own server.
import { request as http, type ClientRequest, type IncomingMessage } from 'node:http';
import { request as https, type RequestOptions } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, unzipSync } from 'node:zlib';

/** Only the origin and the credentials of `app` are used, so no path can lead to another host. */
export function requestApp(app: URL, options: RequestOptions): ClientRequest {
  // A new connection each time: the app's server may close an idle one just as it is reused.
  return (app.protocol === 'https:' ? https : http)(app, { ...options, agent: false });
}

/** Why a request failed. With an IPv4 and an IPv6 address, Node's error has only a code. */
export function reasonOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return message || String(code);
}

/** The encodings that `decodedBody` reads. */
export const ENCODINGS = ['gzip', 'deflate', 'br'];

/** The whole body of a response, decompressed. */
export async function decodedBody(response: IncomingMessage): Promise<Buffer> {
  const body = await buffer(response);
  const encoding = response.headers['content-encoding']?.toLowerCase() ?? 'identity';
  if (encoding === 'identity') return body;
  if (!ENCODINGS.includes(encoding))
    throw new Error(`its encoding, ${encoding}, was not asked for`);
  return encoding === 'br' ? brotliDecompressSync(body) : unzipSync(body);
}
