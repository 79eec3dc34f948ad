import { LENT_GLOBALS, LENT_SCRIPT } from '../../profiles/lent-names.ts';
import type { Fields, Wire } from './wire.ts';

/** Only Playwright's scripts and ours have these words; a test's own see the page as it is. */
const OWN_SCRIPT =
  /const module = \{\};|__playwright|__pw|self\.blobwrightPage;|^[^)]*\binjected\d*\b/;

/** The argument of `Runtime.callFunctionOn` that holds the function which Playwright evaluates. */
export const functionIn = (params: Fields): { value?: unknown } => params.arguments?.[3] ?? {};

/** Chromium 70 has no profile to lend anything, and lacks only `globalThis`. */
const lent = (source: string): string =>
  `with (this.${LENT_GLOBALS} || { globalThis: this }) {${source}\n}\n//# sourceURL=${LENT_SCRIPT}`;

/** Playwright's scripts need today's built-ins in the app's world too. Only they get to see them. */
export function lendBuiltIns(wire: Wire): void {
  wire.onCommand('Runtime.evaluate', (params, next) =>
    next({ ...params, expression: lent(params.expression) }),
  );
  wire.onCommand('Page.addScriptToEvaluateOnNewDocument', (params, next) =>
    OWN_SCRIPT.test(params.source) ? next({ ...params, source: lent(params.source) }) : next(),
  );
  wire.onCommand('Runtime.callFunctionOn', (params, next) => {
    const called = functionIn(params);
    if (typeof called.value === 'string' && OWN_SCRIPT.test(called.value))
      called.value = lent(called.value);
    return next();
  });
}
