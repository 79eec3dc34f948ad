import type { Scope } from '../../../adapters/platform/scope.ts';
import { fileOfBlob, fileOfLink, fileOfURL } from './files.ts';
import { captureHost } from './host.ts';
import {
  reportToCaptures,
  type CapturedDocument,
  type Interception,
  type Observer,
} from './observers.ts';
import { answerSaveDialog } from './save-dialog.ts';
import { watchClicks } from './watch-clicks.ts';
import { watchNavigation } from './watch-navigation.ts';
import { wrapMethod, type Wrapper } from './wrap-method.ts';

const MAX_URL_SHOWN = 100;

const quoted = (url: string): string =>
  `"${url.length > MAX_URL_SHOWN ? `${url.slice(0, MAX_URL_SHOWN)}…` : url}"`;

function describeLink(link: HTMLAnchorElement): string {
  const name = link.getAttribute('download');
  return `a click on a link to ${quoted(link.getAttribute('href') ?? '')}${name ? ` named "${name}"` : ''}`;
}

/** Reports a download, or the reason why `what` gave none. */
function report(observer: Observer, what: string, getFile: () => File | Promise<File>): void {
  const explain = (error: Error): string => `${what}, but ${error.message}`;
  try {
    const file = getFile();
    if (!('then' in file)) return observer.onDownload(file);
    observer.onDownload(file.catch((error) => Promise.reject(new Error(explain(error)))));
  } catch (error) {
    observer.onMiss(explain(error as Error));
  }
}

function onLinkClick(
  scope: Scope,
  observer: Observer,
  link: HTMLAnchorElement,
  click: Event,
): void {
  const what = describeLink(link);
  if (!link.hasAttribute('download')) {
    return observer.onMiss(`${what}, but it has no download attribute`);
  }
  if (click.defaultPrevented) return observer.onMiss(`${what}, but a listener cancelled it`);
  click.preventDefault();
  report(observer, what, () => fileOfLink(scope, link));
}

function startInterception(scope: Scope): Interception {
  const all = reportToCaptures(scope);
  const saveBlob: Wrapper<Navigator, [Blob, string?]> = (_navigator, _proceed, blob, name) => {
    all.onDownload(fileOfBlob(scope, blob, name));
    return true;
  };

  const undos = [
    watchClicks(scope, (link, click) => onLinkClick(scope, all, link, click)),
    watchNavigation(scope, (url, how) =>
      report(all, `${how} to ${quoted(url)}`, () => fileOfURL(scope, url)),
    ),
    answerSaveDialog(scope, all),
  ];
  for (const method of ['msSaveBlob', 'msSaveOrOpenBlob']) {
    // Adding one would send the app down a branch that no browser of today takes.
    if (!Reflect.get(scope.navigator, method)) continue;
    undos.push(wrapMethod(scope.navigator, method, saveBlob));
  }
  return { observers: [], undos, host: captureHost(scope) };
}

/** Diverts a scope's downloads to `observer`, until the result is called. */
export function interceptDownloads(scope: Scope, observer: Observer): () => void {
  const document: CapturedDocument = scope.document;
  document.__blobwrightCapturing ??= startInterception(scope);
  const { observers, undos } = document.__blobwrightCapturing;
  observers.push(observer);

  return () => {
    observers.splice(observers.indexOf(observer), 1);
    if (observers.length > 0) return;
    delete document.__blobwrightCapturing;
    for (const undo of undos) undo();
  };
}
