import { disposable, type DisposableIfKnown } from '../../../adapters/object-url/disposable.ts';
import { registryOf } from '../../../adapters/object-url/registry.ts';
import { globalScope, type Scope } from '../../../adapters/platform/scope.ts';
import { installFeatures } from '../../install.ts';
import { standardFeatures } from '../../standard/index.ts';
import { createInbox } from './inbox.ts';
import { interceptDownloads } from './intercept.ts';

export interface CaptureOptions {
  /** The window to watch, such as a frame's or one of `new JSDOM()`. By default, the global one. */
  scope?: object;
}

export interface NextDownloadOptions {
  /** How long to wait, in milliseconds of real time, whatever fake timers do. By default, 3000. */
  timeout?: number;
}

/** The downloads that a page has started since `captureDownloads` was called. */
export type CapturedDownloads = {
  /** All so far, oldest first. */
  readonly files: readonly File[];
  /** The oldest one that `next` has not yet returned. If none comes, the error says what was seen. */
  next(options?: NextDownloadOptions): Promise<File>;
  /** Stops capturing. */
  stop(): void;
} & DisposableIfKnown;

const DEFAULT_TIMEOUT_MS = 3000;

function liveURLs(scope: Scope): string[] {
  const urls: string[] = [];
  registryOf(scope).entries.forEach((_entry, url) => urls.push(url));
  return urls;
}

/**
 * Intercepts each download that the page starts, and records it as a File.
 *
 * @example
 * using downloads = captureDownloads();
 * await user.click(screen.getByText('Export'));
 * const file = await downloads.next();
 */
export function captureDownloads(options: CaptureOptions = {}): CapturedDownloads {
  const scope = (options.scope ?? globalScope) as Scope;
  if (!scope.document) {
    throw new TypeError(
      'Cannot capture downloads: there is no document; ' +
        'run the test in jsdom, happy-dom or a browser, or give a window as `scope`',
    );
  }
  if (scope !== globalScope) installFeatures(standardFeatures, scope);

  const urlsBefore = new Set(liveURLs(scope));
  const inbox = createInbox(scope);
  let release: (() => void) | undefined = interceptDownloads(scope, inbox);

  function whatWasSeen(): string {
    const { files, misses } = inbox;
    const seen = [...misses];
    if (files.length > 0) {
      seen.push(`downloads that next() gave before: ${files.map(({ name }) => name).join(', ')}`);
    } else if (seen.length === 0 && liveURLs(scope).some((url) => !urlsBefore.has(url))) {
      seen.push('a new object URL, but no click on a link; is `click` mocked, or a timer not run?');
    }
    if (seen.length === 0) return 'No link was clicked.';
    return ['Seen:', ...seen].join('\n- ');
  }

  async function next({ timeout = DEFAULT_TIMEOUT_MS }: NextDownloadOptions = {}): Promise<File> {
    if (typeof timeout !== 'number' || !(timeout >= 0)) {
      throw new TypeError('Cannot wait for a download: `timeout` must be a number, 0 or more');
    }
    const file = await inbox.take(timeout);
    if (file) return file;
    const why = release ? `none came within ${timeout} ms` : 'the capture was stopped';
    throw new Error(`Cannot get the next download: ${why}. ${whatWasSeen()}`);
  }

  function stop(): void {
    release?.();
    release = undefined;
    inbox.close();
  }

  return disposable({ files: inbox.files, next, stop }, stop);
}
