import { platformError } from '../platform/errors.ts';
import { globalScope } from '../platform/scope.ts';
import { throwIfAborted } from '../platform/task.ts';
import { cannotSave } from '../save/common/errors.ts';
import { started, type SaveResult } from '../save/common/types.ts';
import type { SaveHost } from '../save/host/host.ts';
import { nameOfResponse } from '../save/names/name-of-response.ts';
import { safeFileName } from '../save/names/safe-file-name.ts';
import { downloadWindow } from '../save/page/download-window.ts';
import { clickLink, hasRoomForFrame, removeNode } from '../save/page/elements.ts';
import {
  responseFrame,
  followLink,
  isOwnOrigin,
  linksDownload,
  resolveURL,
} from '../save/page/follow-link.ts';
import { runQueued } from '../save/page/queue.ts';
import { fetchOrShow } from '../save/save-as.ts';
import { awaitCookie } from './await-cookie.ts';
import type { DownloadOptions } from './download-options.ts';
import { fieldsOf, pairsOf } from './pairs-of.ts';

const refuse = (what: string): Error =>
  new TypeError(`Cannot download: \`mode: 'browser'\` ${what}`);

function post(url: string, fields: string[][], target: string): void {
  const form = document.createElement('form');
  // Take these first, since a field named `submit` would shadow the method.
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

const noAttachment = (url: string): Error =>
  platformError(
    'NotReadableError',
    `Cannot download ${url}: the answer is a page and not an attachment, or its X-Frame-Options blocks our frame; try \`mode: 'fetch'\``,
  );

const forbidden = (url: string): Error =>
  platformError(
    'NotAllowedError',
    `Cannot download ${url}: the page's policy forbids it; allow the URL in \`frame-src\``,
  );

/** Makes the request in a hidden frame: a POST if there are fields. Calls `fail` if no download starts. */
function requestInFrame(
  url: string,
  fields: string[][] | undefined,
  fail: (error: Error) => void,
): HTMLIFrameElement {
  const onFailure = (isRefused: boolean): void => fail((isRefused ? forbidden : noAttachment)(url));
  // A form finds its target by the name that the frame had when it was added.
  const named = document.createElement('iframe');
  named.name = 'blobwright' + Math.random();
  const frame = responseFrame(url, onFailure, named);
  if (fields) post(url, fields, frame.name);
  else frame.src = url;
  return frame;
}

/** Such a URL cannot redirect, so it is clicked in the page, where no `frame-src` applies. */
const isLocal = (url: string): boolean => /^(data|blob):/.test(url);

/** A link downloads even what is not sent as an attachment, but cannot report an error status. */
function requestByLink(url: string, name: string, isNamed: boolean, host: SaveHost): Promise<void> {
  const attribute = isNamed ? name : '';
  return new Promise((resolve, reject) => {
    const onFailure = (isRefused: boolean): void =>
      isRefused ? fetchOrShow(url, name, host) : reject(noAttachment(url));
    if (host.clickLink) host.clickLink(url, attribute);
    else if (isLocal(url)) clickLink(url, attribute, downloadWindow().document);
    else followLink(url, attribute, onFailure);
    Promise.resolve(host.handover()).then(resolve);
  });
}

/** Resolves once the cookie has come, if one is awaited, and the page may navigate or close. */
function requestAndWait(
  url: string,
  fields: string[][] | undefined,
  options: DownloadOptions,
  host: SaveHost,
): Promise<void> {
  let frame: HTMLIFrameElement | undefined;
  return new Promise<void>((resolve, reject) => {
    function request(fail: (error: unknown) => void): void {
      throwIfAborted(options.signal);
      frame = requestInFrame(url, fields, (error) => {
        fail(error);
        // An error page may set the cookie too, and so end the wait before it has loaded.
        reject(error);
      });
    }
    const requested = options.cookie ? awaitCookie(url, options, request) : request(reject);
    Promise.resolve(requested)
      .then(() => host.handover())
      .then(resolve, reject);
  }).catch((error) => {
    if (frame) removeNode(frame);
    throw error;
  });
}

/** Lets the browser make the request, from a link or a hidden frame, without navigating the page. */
export async function downloadInBrowser(
  href: string,
  options: DownloadOptions,
  host: SaveHost,
): Promise<SaveResult> {
  const { body, cookie, method, signal } = options;
  if (!globalScope.document) throw cannotSave("`mode: 'browser'` needs a page");
  const isPost = /^post$/i.test(method!);
  if (!isPost && (!/^get$/i.test(method!) || body != null))
    throw refuse('takes GET without a body, or POST');
  if (pairsOf(options.headers).length) throw refuse('cannot send `headers`');
  if (options.handle || options.to) throw refuse('cannot write to `handle` or `to`');
  const link = resolveURL(href);
  const url = link.href;
  const name = safeFileName(options.name || nameOfResponse(url) || '');

  if (!isPost && !cookie && (isOwnOrigin(link) || isLocal(url)) && linksDownload()) {
    const request = (): Promise<void> => requestByLink(url, name, !!options.name, host);
    const hasOwnFrame = !isLocal(url) && hasRoomForFrame();
    await (hasOwnFrame ? request() : runQueued(host.enqueue, signal, request));
  } else {
    await requestAndWait(url, isPost ? fieldsOf(body) : undefined, options, host);
  }
  return started(name, 'browser');
}
