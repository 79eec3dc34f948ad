import { readFileSync } from 'node:fs';
import { builtFile } from '../../../conformance/engines/locations.ts';
import { sendFile } from '../../../conformance/runner/server/http.ts';
import { startServer } from '../../../conformance/runner/server/server.ts';

export interface Site {
  origin: string;
  /** The URL of a page with this body. Its scripts come from this folder and from dist/. */
  page(body: string): string;
  close(): Promise<void>;
}

export async function startSite(): Promise<Site> {
  const server = await startServer();
  const bodies: string[] = [];
  const { path } = server.addFolder((name, _request, response) => {
    const source = name.startsWith('blobwright') ? builtFile(name) : new URL(name, import.meta.url);
    const content = name.endsWith('.html')
      ? `<!doctype html><link rel="icon" href="data:,"><body>${bodies[parseInt(name)]}`
      : readFileSync(source);
    sendFile(response, name, content);
  });
  return {
    origin: server.origin,
    page: (body) => `${server.origin}${path}${bodies.push(body) - 1}.html`,
    close: server.close,
  };
}
