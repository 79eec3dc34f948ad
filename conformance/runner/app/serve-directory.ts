import { createReadStream, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { typeOf } from '../server/http.ts';
import { listen } from '../server/server.ts';
import type { RunningApp } from './start-app.ts';

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** Where a URL's path points. No name may start with a dot, which rules out `..` and `.env`. */
function pathIn(directory: string, pathname: string): string | undefined {
  try {
    const decoded = decodeURIComponent(pathname);
    return /[\\/]\.(?!well-known\/)/.test(decoded) ? undefined : join(directory, decoded);
  } catch {
    return undefined;
  }
}

async function answer(
  directory: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<unknown> {
  if (request.method !== 'GET' && request.method !== 'HEAD') return response.writeHead(405).end();
  const [, pathname = '', query = ''] = /^([^?]*)(.*)/.exec(request.url!)!;
  const path = pathIn(directory, pathname);
  if (!path) return response.writeHead(404).end();
  // The relative URLs of a folder's index.html need the slash.
  if (!pathname.endsWith('/') && kindOf(join(path, 'index.html')))
    return response.writeHead(302, { Location: `${pathname}/${query}` }).end();

  const candidates = [path, join(path, 'index.html'), `${path}.html`];
  // The history fallback is for pages only. A missing script or API must stay a 404.
  if (request.headers.accept?.includes('text/html')) candidates.push(join(directory, 'index.html'));
  const file = candidates.find((candidate) => kindOf(candidate) === 'file');
  if (!file) return response.writeHead(404).end();

  // A page may name its own charset, which a header would override.
  const type = typeOf(file).replace(/^(text\/html);.*/, '$1');
  response.writeHead(200, { 'Content-Type': type, 'Content-Length': statSync(file).size });
  return pipeline(createReadStream(file), response);
}

/** Serves a built app on loopback, as a static host does. */
export async function serveDirectory(directory: string): Promise<RunningApp> {
  if (kindOf(directory) !== 'folder')
    throw new Error(`Cannot serve the app: ${directory} is not a folder. Build the app first`);
  const { port, close } = await listen((request, response) => {
    answer(directory, request, response).catch(() => response.destroy());
  });
  return { url: new URL(`http://127.0.0.1:${port}`), close };
}
