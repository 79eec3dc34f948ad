import { filter, scope } from '../natives.ts';
import { show } from '../values.ts';
import { addConsoleLine } from './console.ts';
import { at, isHarnessURL, placeOf, withoutOrigin } from './places.ts';

let unreported: string[] = [];
let listener: ((message: string) => void) | undefined;

function report(message: string): void {
  addConsoleLine(message);
  if (listener) listener(message);
  else unreported.push(message);
}

/** Calls `fail` for the first error that the app has had so far, and for each later one. */
export function onAppError(fail: (message: string) => void): void {
  listener = fail;
  if (unreported.length) fail(unreported[0]!);
}

export function noteAppRejection(reason: unknown): void {
  report(`The app did not handle a rejection${at(placeOf(reason))}: ${show(reason)}`);
}

function noteErrorEvent({ error, message, filename = '', lineno, colno }: ErrorEvent): void {
  // Browsers report this as an error, though it only means that a notification comes a frame later.
  if (!error && /^ResizeObserver loop/.test(message)) return addConsoleLine(message);
  const text = error ? show(error) : message;
  if (isHarnessURL(filename) && !placeOf(error))
    return report(`A callback of the case threw ${text}`);
  const place =
    filename && !isHarnessURL(filename)
      ? filter([withoutOrigin(filename), lineno, colno], Boolean).join(':')
      : placeOf(error);
  report(`The app threw${at(place)}: ${text}`);
}

/**
 * A build of @vitejs/plugin-legacy lets every browser that has modules try the modern chunks, and
 * loads the legacy ones where its test of the syntax fails. The errors of that try are by design.
 */
function forgiveViteProbe(): void {
  const triedModules = 'noModule' in document.createElement('script');
  const fellBack =
    document.getElementById('vite-legacy-entry') && !('__vite_is_modern_browser' in scope);
  if (triedModules && fellBack) unreported = filter(unreported, (one) => /-legacy\b/.test(one));
}

export function watchAppErrors(): void {
  scope.addEventListener('error', noteErrorEvent);
  scope.addEventListener('unhandledrejection', ({ reason }) => noteAppRejection(reason));
  document.addEventListener('DOMContentLoaded', forgiveViteProbe);
}
