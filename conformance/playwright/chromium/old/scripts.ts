import type * as Esbuild from 'esbuild';
import { fetchTools, loadTool } from '../../../engines/tools/get.ts';
import { tools } from '../../../engines/tools/index.ts';
import { editCallbacks, editFunction } from '../evaluated.ts';
import { ignoreFailure, type Fields, type Wire } from '../wire.ts';

/** What Playwright's own world lacks. Of `checkVisibility`, it needs only these two tests. */
const UTILITIES = `self.globalThis = self;
// Asked only to clear a new context for its storageState, in a routed page, for which this rejects.
if (navigator.serviceWorker) navigator.serviceWorker.getRegistrations = async () => [];
Element.prototype.checkVisibility = function () {
  const details = this.parentElement && this.parentElement.closest('details:not([open])');
  const summary = details && details.querySelector(':scope > summary');
  if (details && !(summary && summary.contains(this))) return false;
  return this.getClientRects().length > 0;
}`;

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

/** Where a value is wanted, these versions turn the Error of a rejection into `{}`. */
const keepingErrors = (call: string): string => `async (...args) => {
  try { return await (${call})(...args); } catch (error) { throw (error && error.stack) || String(error); }
}`;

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

  wire.onCommand('Runtime.evaluate', (params, next) =>
    next({ ...params, expression: lower(params.expression) }),
  );
  wire.onCommand('Page.addScriptToEvaluateOnNewDocument', (params, next) =>
    next({ ...params, source: lower(params.source) }),
  );
  wire.onCommand('Runtime.callFunctionOn', (params, next) => {
    editFunction(params, lower);
    editCallbacks(params, lower);
    if (params.returnByValue)
      params.functionDeclaration = keepingErrors(params.functionDeclaration);
    return next();
  });
  wire.onEvent('Runtime.executionContextCreated', ({ context: { id, name } }, session) => {
    if (name.includes('playwright'))
      ignoreFailure(
        wire.call('Runtime.evaluate', { contextId: id, expression: UTILITIES }, session),
      );
  });
}
