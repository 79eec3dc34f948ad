import { randomBytes } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { allowHarness } from './csp.ts';
import { swapOrigin } from './headers.ts';
import type { SyntaxCheck } from './old-syntax.ts';
import { rewriteHTML } from './rewrite-html.ts';

const POLICY_HEADERS = ['content-security-policy', 'content-security-policy-report-only'];

/** The scripts that go first into the app's page, and the URL of the folder that holds them. */
export interface Harness {
  base: string;
  scripts: string[];
}

/** The app, and what the engine needs changed in its pages. */
export interface PageOptions {
  app: URL;
  /** The page runs in a frame of the runner's, as under `blobwright serve`. */
  framed: boolean;
  /** The engine would run both a page's modules and its `nomodule` scripts, as happy-dom 21 does. */
  ignoresNomodule: boolean;
  syntax?: SyntaxCheck;
}

/** A response whose body has been read and decompressed. */
export interface Content {
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** Puts the harness before the first script of a page, and lets the page's policies allow it. */
export function addHarness(
  page: Content,
  { base, scripts }: Harness,
  { app, framed, ignoresNomodule, syntax }: PageOptions,
): Content {
  const nonce = randomBytes(12).toString('base64');
  const urls = (text: string): string => swapOrigin(text, app.origin, new URL(base).origin);
  const policy = (text: string): string => allowHarness(urls(text), { base, nonce, framed });

  const headers = { ...page.headers };
  for (const name of POLICY_HEADERS)
    if (headers[name]) headers[name] = policy(String(headers[name]));
  if (framed) delete headers['x-frame-options'];

  const html = rewriteHTML(page.body.toString('latin1'), {
    prepend: scripts
      .map((name) => `<script src="${base}${name}" nonce="${nonce}" charset="utf-8"></script>`)
      .join(''),
    preferNomodule: ignoresNomodule,
    urls,
    policy,
    script: (source) => syntax?.replacementFor(Buffer.from(source, 'latin1').toString()) ?? source,
  });
  return { headers, body: Buffer.from(html, 'latin1') };
}
