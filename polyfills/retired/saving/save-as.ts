import { isFirefox } from '../../../adapters/platform/firefox.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { safeFileName } from '../../../adapters/save/names/safe-file-name.ts';
import { downloadHost, startDownload } from '../../../adapters/save/queue-download.ts';
import { saveAs } from '../../../adapters/save/save-as.ts';
import type { Feature } from '../../feature.ts';
import { withFileErrorCode } from '../errors/codes.ts';
import { FileSaver } from './file-saver.ts';

let hasJustStarted = false;

/** Firefox has no queue to wait in. There the later saves of a task wait for the next, so that `abort` works. */
function inTurn(scope: Scope, start: () => void): void {
  if (hasJustStarted) return void scope.setTimeout(start);
  hasJustStarted = isFirefox();
  if (hasJustStarted) scope.setTimeout(() => (hasJustStarted = false));
  start();
}

/** The `write` event means that the download has started. A page cannot tell when it finishes. */
class QueuedSaver extends FileSaver {
  constructor(scope: Scope, blob: Blob, name: string) {
    super(scope);
    let aborted = false;
    const cancel = (): boolean => (aborted = true);
    this._cancel = cancel;

    const host = downloadHost();
    const job = (): void => {
      if (aborted) return;
      this._cancel = undefined;
      let finish = (): void => this._succeed(blob.size);
      try {
        startDownload(blob, name, host);
      } catch (error) {
        finish = () => this._fail(withFileErrorCode(error as Error));
      }
      // Fire the events later: with an empty queue we get here before the caller can set its
      // handlers.
      scope.setTimeout(() => {
        this._begin(blob.size, () => false);
        finish();
      });
    };
    inTurn(scope, () => host.enqueue(job));
  }
}

/**
 * `window.saveAs`, as in the File Writer draft. Given a URL or options, it acts like file-saver 2.
 * https://www.w3.org/TR/2012/WD-file-writer-api-20120417/
 */
export const windowSaveAs: Feature = {
  id: 'retired.save-as',
  probe: (scope) => (scope as { saveAs?: unknown }).saveAs,
  requires: () => downloadHost().downloadRoute(),
  install(scope, patch) {
    patch.define(scope, 'saveAs', (...args: Parameters<typeof saveAs>) => {
      const [data, name, options] = args;
      if (!isBlob(data, scope) || options !== undefined) return saveAs(data, name, options);
      return new QueuedSaver(scope, data, safeFileName(String(name || (data as File).name || '')));
    });
  },
};
