// What the harness does only in an app's page: it watches the app, and explains a failure.
import { addClue } from '../clues.ts';
import { scope } from '../natives.ts';
import { watchConsole } from './console.ts';
import { watchAppErrors } from './errors.ts';
import { watchForRevokedURLs, watchObjectURLs } from './object-urls.ts';
import { setHarnessFolder } from './places.ts';

/** An old engine does not say whether it asks for a page or a frame, so both get the harness. */
function isFrameOfTheApp(): boolean {
  type WithHarness = { blobwrightHarness?: object };
  try {
    const parents = (scope.parent as WithHarness).blobwrightHarness;
    return !!parents && parents !== (scope as WithHarness).blobwrightHarness;
  } catch {
    return false;
  }
}

function checkForFallback(): void {
  if ('noModule' in document.createElement('script')) return;
  const has = (selector: string): boolean => !!document.querySelector(selector);
  if (has('script[type$="module"]') && !has('script[nomodule], script[data-nomodule]'))
    addClue('This browser runs no <script type="module">, and the page has no nomodule script');
}

/** Starts to watch, before the app's first script. Calls `onLoad` once the page has loaded. */
export function watchApp(base: string, onLoad: () => void): void {
  if (isFrameOfTheApp()) return;
  setHarnessFolder(base);
  watchConsole();
  watchAppErrors();
  watchObjectURLs();
  watchForRevokedURLs();
  scope.addEventListener('load', function loaded() {
    scope.removeEventListener('load', loaded);
    checkForFallback();
    onLoad();
  });
}
