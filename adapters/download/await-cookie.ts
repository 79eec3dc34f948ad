import { platformError } from '../platform/errors.ts';
import { abortable } from '../save/abortable.ts';
import type { DownloadOptions } from './download-options.ts';
import { ignore } from '../save/ignore.ts';

const POLL_MS = 100;

/** The wait that is under way. Two at once could not tell whose answer a cookie is. */
let lastWait: Promise<unknown> | undefined;

const isSet = (cookie: string): boolean =>
  `; ${document.cookie};`.toLowerCase().indexOf(`; ${cookie};`.toLowerCase()) >= 0;

/** Removes the cookie for each path and domain through which this page can see it. */
function clear(cookie: string): void {
  const name = cookie.split('=')[0];
  const labels = location.hostname.split('.');
  const domains = labels.map((_, index) => `;domain=${labels.slice(index).join('.')}`).concat('');
  const segments = location.pathname.split('/');
  for (const domain of domains) {
    segments.forEach((_, index) => {
      const path = segments.slice(0, index + 1).join('/');
      for (const end of ['', '/']) {
        if (isSet(cookie))
          document.cookie = `${name}=;expires=${new Date(0).toUTCString()};path=${path + end}${domain}`;
      }
    });
  }
}

/**
 * Calls `request`, and resolves once the server has set the cookie that marks its answer.
 * `request` gets a function with which to end the wait as failed.
 */
export function awaitCookie(
  url: string,
  options: DownloadOptions,
  request: (fail: (error: unknown) => void) => void,
): Promise<void> {
  const { signal, timeout = 60_000 } = options;
  const cookie = options.cookie === true ? 'fileDownload=true' : (options.cookie as string);
  if (!/^[^=;]+=[^;]*$/.test(cookie))
    throw new TypeError('Cannot download: `cookie` is not name=value');

  const wait = (): Promise<void> => {
    let poll: ReturnType<typeof setInterval>;
    const answered = new Promise<void>((resolve, reject) => {
      const deadline = Date.now() + timeout;
      poll = setInterval(() => {
        if (isSet(cookie)) resolve();
        if (Date.now() > deadline) {
          reject(
            platformError(
              'TimeoutError',
              `Cannot download ${url}: no cookie ${cookie} within the \`timeout\` of ${timeout} ms`,
            ),
          );
        }
      }, POLL_MS);
      clear(cookie);
      request(reject);
    });
    return abortable(answered, signal).finally(() => {
      clearInterval(poll);
      clear(cookie);
    });
  };
  const waiting = lastWait ? lastWait.then(wait) : wait();
  const done: Promise<unknown> = (lastWait = waiting.catch(ignore).then(() => {
    if (lastWait === done) lastWait = undefined;
  }));
  return abortable(waiting, signal);
}
