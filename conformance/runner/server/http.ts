import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';

/** The most that a page may post at once. A file's bytes take up to four characters each. */
export const MAX_BODY = 16 * 2 ** 20;

const TYPES: Record<string, string> = {
  '.avif': 'image/avif',
  '.css': 'text/css',
  '.csv': 'text/csv',
  '.gif': 'image/gif',
  '.htm': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webm': 'video/webm',
  '.webp': 'image/webp',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.xml': 'application/xml',
  '.zip': 'application/zip',
};

/** The media type that follows from the extension of a file's name. */
export function typeOf(name: string, fallback = 'application/octet-stream'): string {
  return TYPES[extname(name).toLowerCase()] ?? fallback;
}

/** A request that the server won't serve, with the status that says why. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Answers with content whose type follows from the ending of `name`. */
export function sendFile(response: ServerResponse, name: string, content: string | Buffer): void {
  response.setHeader('Content-Type', typeOf(name));
  response.setHeader('Cache-Control', 'no-store');
  response.end(content);
}

export function sendJSON(response: ServerResponse, value: unknown): void {
  sendFile(response, 'reply.json', JSON.stringify(value));
}

export async function readBody(request: IncomingMessage): Promise<Buffer> {
  const tooLarge = (): Refusal => new Refusal(413, `Cannot take more than ${MAX_BODY} bytes`);
  if (Number(request.headers['content-length']) > MAX_BODY) throw tooLarge();
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > MAX_BODY) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readJSON(request: IncomingMessage): Promise<Record<string, unknown>> {
  const text = String(await readBody(request));
  try {
    return Object(JSON.parse(text));
  } catch {
    throw new Refusal(400, 'Cannot read the request: it is not JSON');
  }
}
