import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';

/** The most that a page may post at once. A file's bytes take up to four characters each. */
export const MAX_BODY = 16 * 2 ** 20;

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
};

/** A request that the server won't serve, with the status that says why. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Answers with content whose type follows from the ending of `name`. */
export function sendFile(
  response: ServerResponse,
  name: string,
  content: string | Uint8Array,
): void {
  response.setHeader('Content-Type', TYPES[extname(name)] ?? 'application/octet-stream');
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
