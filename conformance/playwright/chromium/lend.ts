import { LENT_GLOBALS, LENT_SCRIPT } from '../../profiles/lent-names.ts';
import { editCallbacks, editFunction } from './evaluated.ts';
import type { Wire } from './wire.ts';

/** Only Playwright's scripts and ours have these words; a test's own see the page as it is. */
const OWN_SCRIPT =
  /const module = \{\};|__playwright|__pw|self\.blobwrightPage;|^[^)]*\binjected\d*\b/;

const named = (source: string): string => `${source}\n//# sourceURL=${LENT_SCRIPT}\n`;

/** Chromium 70 has no profile to lend anything, and lacks only `globalThis`. */
const lent = (source: string): string =>
  named(`with (this.${LENT_GLOBALS} || { globalThis: this }) {${source}\n}`);
const lentIfOwn = (source: string): string => (OWN_SCRIPT.test(source) ? lent(source) : source);

/** Playwright's scripts need today's built-ins in the app's world too. Only they get to see them. */
export function lendBuiltIns(wire: Wire): void {
  wire.onCommand('Runtime.evaluate', (params, next) =>
    next({ ...params, expression: lent(params.expression) }),
  );
  wire.onCommand('Page.addScriptToEvaluateOnNewDocument', (params, next) =>
    next({ ...params, source: lentIfOwn(params.source) }),
  );
  wire.onCommand('Runtime.callFunctionOn', (params, next) => {
    editFunction(params, lentIfOwn);
    editCallbacks(params, named);
    return next();
  });
}
