import { platformError } from '../platform/errors.ts';
import { globalScope } from '../platform/scope.ts';
import { awaitCookie } from './await-cookie.ts';
import { cannotSave } from '../save/cannot-save.ts';
import { clickLink, linksDownload } from '../save/queue/click-link.ts';
import { started } from '../save/deliver.ts';
import type { DownloadOptions } from './download-options.ts';
import { hiddenFrame, removeNode } from '../save/hidden-frame.ts';
import { inTurn } from '../save/queue/in-turn.ts';
import { linkTo } from './link-to.ts';
import { nameOfResponse } from './name-of-response.ts';
import { fieldsOf, pairsOf } from './pairs-of.ts';
import { safeFileName } from '../save/safe-file-name.ts';
import type { SaveResult } from '../save/types.ts';

const refuse = (what: string): Error =>
  new TypeError(`Cannot download: \`mode: 'browser'\` ${what}`);

function post(url: string, fields: string[][], target: string): void {
  const form = document.createElement('form');
  // A field hides the form's member of the same name.
  const { appendChild, submit } = form;
  Object.assign(form, { action: url, method: 'post', acceptCharset: 'utf-8', target });
  for (const [name, value] of fields) {
    appendChild.call(
      form,
      Object.assign(document.createElement('input'), { type: 'hidden', name, value }),
    );
  }
  document.documentElement.appendChild(form);
  submit.call(form);
  document.documentElement.removeChild(form);
}

/** Whether a frame has left its first, empty document. A download never replaces that. */
function showsPage(frame: HTMLIFrameElement): boolean {
  try {
    return frame.contentWindow!.location.href !== 'about:blank';
  } catch {
    return true;
  }
}

/** Has the browser itself make the request, from a link or a hidden frame, so that the page stays. */
export function downloadInBrowser(href: string, options: DownloadOptions): Promise<SaveResult> {
  const { body, cookie, method, signal } = options;
  if (!globalScope.document) throw cannotSave("`mode: 'browser'` needs a page");
  const isPost = /^post$/i.test(method!);
  if (!isPost && (!/^get$/i.test(method!) || body != null))
    throw refuse('takes GET without a body, or POST');
  if (pairsOf(options.headers).length) throw refuse('cannot send `headers`');
  const fields = fieldsOf(body);
  const { href: url, origin } = linkTo(href);
  const name = safeFileName(options.name || nameOfResponse(url) || '');
  const result = (): SaveResult => started(name, 'browser');

  // A link downloads even what is not sent as an attachment, but cannot tell of an error page.
  const isLinkable = origin === location.origin || /^data:/.test(url);
  if (!isPost && !cookie && isLinkable && linksDownload()) {
    return inTurn(() => clickLink(url, options.name ? name : ''), signal).then(result);
  }

  // Removing the frame cancels a request that has no answer yet, so it stays unless it fails.
  let frame: HTMLIFrameElement | undefined;
  const request = (fail?: (error: unknown) => void): Promise<void> =>
    inTurn(() => {
      const target = (frame = hiddenFrame('blobwright' + Math.random()));
      // An error page must not run scripts, or navigate the page.
      target.setAttribute('sandbox', 'allow-downloads allow-same-origin');
      target.onload = () => {
        if (!showsPage(target)) return;
        removeNode(target);
        fail?.(
          platformError(
            'NotReadableError',
            `Cannot download ${url}: the answer is a page, not an attachment`,
          ),
        );
      };
      if (isPost) post(url, fields, target.name);
      else target.src = url;
    }, signal);

  if (!cookie) return request().then(result);
  return awaitCookie(url, options, (fail) => request(fail).catch(fail)).then(result, (error) => {
    if (frame) removeNode(frame);
    throw error;
  });
}
