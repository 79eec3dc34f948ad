// Stands in for the server of web-platform-tests, as far as the File API tests use it.
import type { IncomingMessage } from 'node:http';
import { extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Script } from '../scripts.ts';
import type { Site } from '../plan.ts';
import { HARNESS, IMPORT_SCRIPTS, type TestFile } from './checkout.ts';

/** What one page's site is made from. */
export interface SiteParts {
  /** The URL that stands for the `/` of the tests. */
  root: string;
  /** What each frame and worker loads first: the polyfills, if this run has any, and the tools. */
  setup: Script[];
  has(path: string): boolean;
  read(path: string): Script;
}

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.png': 'image/png',
};

/** A blue PNG of 96 by 96 pixels, in base64. */
const BLUE_SQUARE =
  'iVBORw0KGgoAAAANSUhEUgAAAGAAAABgAQMAAADYVuV7AAAAA1BMVEUAAP+KeNJXAAAAEklEQVR42mNgGAWjYBSMguEJAATgAAH4jcwqAAAAAElFTkSuQmCC';

/** The only files of the checkout that a page can get: text, in four folders, and none above them. */
const SERVED = /^(FileAPI|common|interfaces|resources)(\/\w[\w.-]*)+\.(html|idl|js|txt)$/;

/** The first slash of a quoted absolute URL. Our site lies in a folder, not at the server's root. */
const ROOT_SLASH =
  /(?<=["'`])\/(?=(FileAPI|common|fetch|images|interfaces|resources|service-workers)\/)/g;

const HARNESS_TAGS = /<script src=["']?\/resources\/testharness(report)?\.js["']?><\/script>/g;

/** The bytes as ASCII, so that a frame can show them: `\xNN` for all but printable ones and CRLF. */
function escapeBytes(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/\r\n|\\|[^ -~]/g, (match) => {
    if (match === '\r\n') return match;
    return match === '\\' ? '\\\\' : `\\x${Buffer.from(match, 'latin1').toString('hex')}`;
  });
}

type Handler = (request: IncomingMessage) => string | Buffer | Promise<string | Buffer>;

/** The paths that no file of the checkout answers. */
function handlersFor({ setup, read }: SiteParts): Record<string, Handler> {
  const join = (scripts: Script[]): string => scripts.map(({ source }) => `;${source}\n`).join('');
  return {
    'fetch/api/resources/echo-content.py': buffer,
    'FileAPI/file/resources/echo-content-escaped.py': async (request) =>
      escapeBytes(await buffer(request)),
    'images/blue96x96.png': () => Buffer.from(BLUE_SQUARE, 'base64'),
    'setup.js': () => join(setup),
    // `lendWorker` starts each worker here, with the test's own script as the query.
    'worker.js': () => "importScripts('setup.js', decodeURIComponent(location.search.slice(1)));",
    // This is how the polyfills reach a service worker, and a frame with `srcdoc`.
    [HARNESS]: () => join([...setup, read(HARNESS)]),
    // `lendTools` defines the one function of this file that the tests call.
    'service-workers/service-worker/resources/test-helpers.sub.js': () => '',
  };
}

/** Whether a test's HTML becomes the page. A reference test is loaded into a frame instead. */
export function bringsMarkup({ path, reference }: TestFile): boolean {
  return path.endsWith('.html') && !reference;
}

/** The site of one test: its page's content, and the files and handlers that it may ask for. */
export function createSite(test: TestFile, parts: SiteParts): Site {
  const { root, has, read } = parts;
  const handlers = handlersFor(parts);
  const rebase = (text: string): string => text.replace(ROOT_SLASH, () => root);
  const withSetup = (html: string): string =>
    html.replace(
      /^(\s*<!doctype[^>]*>)?/i,
      (start) => `${start}<script src="${root}setup.js"></script>`,
    );

  // happy-dom 21 cannot parse a script that ends inside a line comment.
  const textOf = (path: string): string =>
    rebase(read(path).source) + (path.endsWith('.js') ? '\n' : '');

  function scriptsOf({ path, helpers, reference }: TestFile): Script[] {
    if (reference) {
      const urls = [path, reference].map((page) => JSON.stringify(root + page));
      return [{ name: path, source: `blobwrightWpt.testReference(${urls});` }];
    }
    // The page loads the helpers itself, so the test's own `importScripts` lines are removed.
    return (bringsMarkup(test) ? [] : [...helpers, path]).map((file) => ({
      name: read(file).name,
      source: textOf(file).replace(IMPORT_SCRIPTS, ''),
    }));
  }

  return {
    scripts: scriptsOf(test),
    markup: bringsMarkup(test) ? rebase(read(test.path).source.replace(HARNESS_TAGS, '')) : '',
    baseURL: root + test.path,
    async answer(path, request, response) {
      const type = TYPES[extname(path)] ?? 'text/plain';
      response.setHeader('Content-Type', `${type}; charset=utf-8`);
      response.setHeader('Cache-Control', 'no-store');
      if (Object.hasOwn(handlers, path)) return response.end(await handlers[path]!(request));

      const isFound = SERVED.test(path) && has(path);
      const text = isFound ? textOf(path) : '';
      response.statusCode = isFound ? 200 : 404;
      // A missing page gets the polyfills too: one test uses its frame's Blob all the same.
      response.end(type === 'text/html' ? withSetup(text) : text);
    },
  };
}
