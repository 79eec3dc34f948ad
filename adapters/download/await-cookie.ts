import { platformError } from '../platform/errors.ts';
import { abortable } from '../platform/task.ts';
import { ignore } from '../save/common/errors.ts';
import { after } from '../save/page/timer.ts';
import type { DownloadOptions } from './download-options.ts';

const POLL_MS = 100;

/**
 * A cookie is removed only by one with the same attributes. `__Host-` and `__Secure-` names need
 * `Secure`, and a frame of another site needs `SameSite=None` and perhaps `Partitioned`.
 */
const ATTRIBUTES = ['', ';secure', ';secure;samesite=none', ';secure;samesite=none;partitioned'];

/** The latest wait for each cookie. They run one at a time, or we could not tell which response set it. */
const lastWaits: Record<string, Promise<unknown> | undefined> = {};

const isSet = (cookie: string): boolean =>
  `; ${document.cookie};`.toLowerCase().indexOf(`; ${cookie};`.toLowerCase()) >= 0;

/** Each path and domain through which this page can see a cookie. */
function scopes(): string[] {
  const labels = location.hostname.split('.');
  const domains = labels.map((_, index) => `;domain=${labels.slice(index).join('.')}`).concat('');
  const segments = location.pathname.split('/');
  const found: string[] = [];
  segments.forEach((_, index) => {
    const path = segments.slice(0, index + 1).join('/');
    for (const domain of domains) found.push(`;path=${path}${domain}`, `;path=${path}/${domain}`);
  });
  return found;
}

function clear(cookie: string): void {
  const expired = `${cookie.split('=')[0]}=;expires=${new Date(0).toUTCString()}`;
  for (const attributes of ATTRIBUTES) {
    for (const scope of scopes()) if (isSet(cookie)) document.cookie = expired + scope + attributes;
  }
}

type Request = (fail: (error: unknown) => void) => void;

async function requestAndPoll(
  url: string,
  cookie: string,
  { signal, timeout = 60_000 }: DownloadOptions,
  request: Request,
): Promise<void> {
  let isOver = false;
  const answered = new Promise<void>((resolve, reject) => {
    const fail = (name: string, why: string): void =>
      reject(platformError(name, `Cannot download ${url}: ${why}`));
    const deadline = Date.now() + timeout;
    function poll(): void {
      if (isOver) return;
      if (isSet(cookie)) resolve();
      else if (Date.now() <= deadline) after(POLL_MS, poll);
      else fail('TimeoutError', `no cookie ${cookie} within the \`timeout\` of ${timeout} ms`);
    }
    clear(cookie);
    if (isSet(cookie)) {
      const why = `the cookie ${cookie} is set and cannot be removed; give each request its own value`;
      return fail('NotSupportedError', why);
    }
    request(reject);
    poll();
  });
  try {
    await abortable(answered, signal);
  } finally {
    isOver = true;
    clear(cookie);
  }
}

/**
 * Calls `request`, and resolves once the server has set the cookie that marks its response.
 * `request` gets a function that rejects the wait.
 */
export function awaitCookie(
  url: string,
  options: DownloadOptions,
  request: Request,
): Promise<void> {
  const cookie = options.cookie === true ? 'fileDownload=true' : (options.cookie as string);
  if (!/^[^=;]+=[^;]*$/.test(cookie))
    throw new TypeError('Cannot download: `cookie` is not name=value');

  // The equals sign keeps a key such as `constructor` from matching a member of Object.
  const key = cookie.slice(0, cookie.indexOf('=') + 1);
  const wait = (): Promise<void> => requestAndPoll(url, cookie, options, request);
  const waiting = lastWaits[key]?.then(wait) ?? wait();
  const ended: Promise<unknown> = waiting.catch(ignore).then(() => {
    if (lastWaits[key] === ended) delete lastWaits[key];
  });
  lastWaits[key] = ended;
  return abortable(waiting, options.signal);
}
