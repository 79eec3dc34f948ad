import type * as Esbuild from 'esbuild';
import { fetchTools, loadTool } from '../../../engines/tools/get.ts';
import { tools } from '../../../engines/tools/index.ts';
import { editCallbacks, editFunction, editPredicate } from '../evaluated.ts';
import { ignoreFailure, type Fields, type Wire } from '../wire.ts';

/** Runs in Playwright's own world of each document. */
const UTILITY_WORLD = `self.globalThis = self;
URL.canParse = (url, base) => { try { return !!new URL(url, base); } catch { return false; } };
// Playwright asks for these only to clear a new context, in a page where that rejects.
if (navigator.serviceWorker) navigator.serviceWorker.getRegistrations = async () => [];
// Chromium 70 fires events when files are assigned, and Playwright must not fire them again.
const { set: setFiles } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'files');
Object.defineProperty(HTMLInputElement.prototype, 'files', { set(files) {
  const fired = new Set();
  for (const type of ['input', 'change']) this.addEventListener(type, () => fired.add(type), { once: true });
  setFiles.call(this, files);
  const repeats = new Set(fired);
  this.dispatchEvent = (event) => repeats.delete(event.type) || Node.prototype.dispatchEvent.call(this, event);
} });`;

const CHECK_VISIBILITY =
  /(\w+)\.checkVisibility\(\)|Element\.prototype\.checkVisibility\.call\((\w+)\)/g;

/** As much of `checkVisibility` as Playwright needs. It calls that in the app's world too. */
const IS_RENDERED = `((element) => {
  const details = element.parentElement?.closest('details:not([open])');
  if (details && !details.querySelector(':scope > summary')?.contains(element)) return false;
  return element.getClientRects().length > 0;
})`;

/** Chromium 70 ignores the world of a script for new documents, so we make that world each time. */
export function createUtilityWorlds(wire: Wire): void {
  const names = new Map<string | undefined, string>();
  wire.onCommand('Page.addScriptToEvaluateOnNewDocument', ({ worldName }, next, session) => {
    if (worldName) names.set(session, worldName);
    return next();
  });
  wire.onCommand('Page.createIsolatedWorld', () => ({}));
  wire.onEvent('Runtime.executionContextCreated', ({ context: { auxData } }, session) => {
    if (!auxData?.isDefault) return;
    const world = {
      frameId: auxData.frameId,
      worldName: names.get(session),
      grantUniveralAccess: true,
    };
    ignoreFailure(wire.call('Page.createIsolatedWorld', world, session));
  });
}

/** Chromium 70 runs the scripts for a new document in any order, so it gets them as one. */
export function orderInitScripts(wire: Wire): void {
  const ADD = 'Page.addScriptToEvaluateOnNewDocument';
  const REMOVE = 'Page.removeScriptToEvaluateOnNewDocument';
  const states = new Map<string | undefined, { sources: string[]; added?: Promise<Fields> }>();

  async function update(session: string | undefined, source: string, at?: number): Promise<Fields> {
    const state = states.get(session) ?? states.set(session, { sources: [] }).get(session)!;
    const { sources, added: earlier } = state;
    const index = at ?? sources.length;
    sources[index] = `try {${source}\n} catch (error) { setTimeout(() => { throw error; }); }`;
    state.added = wire.call(ADD, { source: sources.join('\n') }, session);
    await Promise.all([state.added, earlier?.then((script) => wire.call(REMOVE, script, session))]);
    return { identifier: String(index) };
  }
  wire.onCommand(ADD, ({ source }, _next, session) => update(session, source));
  wire.onCommand(REMOVE, ({ identifier }, _next, session) =>
    update(session, '', Number(identifier)),
  );
  wire.onEvent('Target.detachedFromTarget', ({ sessionId }) => void states.delete(sessionId));
}

/** These versions turn the Error of an evaluation that rejects into `{}`, and call it the page's. */
export function translateRejections(wire: Wire): void {
  const LAST_FRAME = '\n    at the evaluation';
  wire.onCommand('Runtime.callFunctionOn', (params, next) => {
    const functionDeclaration = `async (...args) => {
      try { return await (${params.functionDeclaration})(...args); }
      catch (error) { throw String((error && error.stack) || error) + ${JSON.stringify(LAST_FRAME)}; }
    }`;
    return params.awaitPromise ? next({ ...params, functionDeclaration }) : next();
  });
  wire.onEvent(
    'Runtime.exceptionThrown',
    ({ exceptionDetails: { exception } }) => !String(exception?.value).endsWith(LAST_FRAME),
  );
}

/** Lowers the syntax of what Playwright and the tests evaluate. The app's scripts never pass here. */
export async function lowerScripts(wire: Wire, version: number): Promise<void> {
  await fetchTools([tools.esbuild]);
  const { transformSync } = loadTool<typeof Esbuild>(tools.esbuild);
  const lowered = new Map<string, string>();

  function transform(source: string): string {
    try {
      const { code } = transformSync(source, { target: `chrome${version}`, treeShaking: false });
      // The helpers that esbuild puts first must not become globals.
      return code.startsWith('var __')
        ? `{${code.replace(/^var __/gm, 'let __')}}`
        : code.replace(/;\n$/, '');
    } catch {
      // The browser says what is wrong with it.
      return source;
    }
  }
  function lower(source: string): string {
    if (!lowered.has(source)) lowered.set(source, transform(source));
    return lowered.get(source)!;
  }

  wire.onCommand('Runtime.evaluate', (params, next) => {
    const source = params.expression.replace(CHECK_VISIBILITY, `${IS_RENDERED}($1$2)`);
    return next({ ...params, expression: lower(source) });
  });
  wire.onCommand('Page.addScriptToEvaluateOnNewDocument', (params, next) =>
    next({ ...params, source: lower(params.source) }),
  );
  wire.onCommand('Runtime.callFunctionOn', (params, next) => {
    for (const edit of [editFunction, editCallbacks, editPredicate]) edit(params, lower);
    return next();
  });
  wire.onEvent('Runtime.executionContextCreated', ({ context: { id, name } }, session) => {
    if (name.includes('playwright'))
      ignoreFailure(
        wire.call('Runtime.evaluate', { contextId: id, expression: UTILITY_WORLD }, session),
      );
  });
}
