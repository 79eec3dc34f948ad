import { globalScope } from '../../platform/scope.ts';
import { isSimulatedDOM } from '../../platform/simulated-dom.ts';
import type { DownloadHost, MakeHost, SaveHost } from './host.ts';
import { simulatedDownloads } from './simulated.ts';

/** `captureDownloads` registers its host here while it runs. */
type CapturedDocument = Document & { __blobwrightCapturing?: { host?: MakeHost } };

/** The host for one save: a running capture's, else a simulated DOM's, else `browser`. */
export function chooseHost<Host extends DownloadHost>(browser: Host): Host | SaveHost {
  const capture = (globalScope.document as CapturedDocument | undefined)?.__blobwrightCapturing;
  return (
    capture?.host?.(browser) || (isSimulatedDOM() ? { ...browser, ...simulatedDownloads } : browser)
  );
}
