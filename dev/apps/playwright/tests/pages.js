// The pages are in ES5, so that the profiles can run them.
import { test } from 'blobwright/playwright';

/** A URL that serve.js answers as `options` say. It is safe within any quotes. */
export function reply(options, name = 'page') {
  const query = encodeURIComponent(JSON.stringify(options)).replaceAll("'", '%27');
  return `/reply/${name}?with=${query}`;
}

export const script = (body, headers) =>
  reply({ body, headers: { 'Content-Type': 'text/javascript', ...headers } }, 'app.js');

export const attachment = (name, body, options) =>
  reply({
    body,
    headers: {
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `attachment; filename="${name}"`,
    },
    ...options,
  });

const PRELUDE = `<!doctype html><p role="status"></p>
<script>function say(text) { document.querySelector('p').textContent = text; }</script>`;

/** A page in which `say(text)` writes to the status line. */
export const html = (body, headers) => reply({ body: PRELUDE + body, headers });

/** Opens a page with a button that runs `code`, and clicks it. */
export async function clickToRun(page, code, more = '') {
  await page.goto(
    html(`<button onclick="go()">Go</button>${more}<script>function go() { ${code} }</script>`),
  );
  await page.getByRole('button', { name: 'Go' }).click();
}

/** Code that saves a Blob, in whichever way the browser has. */
export const saveBlob = (text, name) => `
  var blob = new Blob(['${text}'], { type: 'text/csv' });
  if (navigator.msSaveBlob) return navigator.msSaveBlob(blob, '${name}');
  var link = document.body.appendChild(document.createElement('a'));
  link.href = URL.createObjectURL(blob);
  link.download = '${name}';
  link.click();`;

/** Skips the test unless an expression is true in the browser's pages. */
export async function needs(page, expression) {
  await page.goto('/');
  test.skip(!(await page.evaluate(`!!(${expression})`)), `The browser lacks ${expression}`);
}

export const MAKES_BLOBS = '(() => { try { return new Blob([]); } catch {} })()';
export const CAN_SAVE = `navigator.msSaveBlob || ${MAKES_BLOBS} && 'download' in HTMLAnchorElement.prototype && !/iPhone/.test(navigator.userAgent)`;

export const status = (page) => page.getByRole('status');
