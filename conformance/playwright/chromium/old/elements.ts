import { statSync } from 'node:fs';
import { testingModule } from '../../page-scripts.ts';
import { ignoreFailure, type Fields, type Wire } from '../wire.ts';
import type { Worlds } from '../worlds.ts';

/** Its errors are the browser's own words, which Playwright looks for. */
const SCROLL = `function () {
  const element = this.nodeType === Node.ELEMENT_NODE ? this : this.parentElement;
  if (!this.isConnected) return 'Node is detached from document';
  if (!element.getClientRects().length) return 'Node does not have a layout object';
  element.scrollIntoViewIfNeeded(true);
}`;

export function translateScrolling(wire: Wire): void {
  wire.onCommand('DOM.scrollIntoViewIfNeeded', async ({ objectId }, _next, session) => {
    const scroll = { objectId, functionDeclaration: SCROLL };
    const { result } = await wire.call('Runtime.callFunctionOn', scroll, session);
    if (result.value) throw new Error(result.value);
    return {};
  });
}

/** Chromium 70 knows nodes only by ids that last until the document is asked for again. */
export function translateNodes(wire: Wire, worlds: Worlds): void {
  const turns = new Map<string | undefined, Promise<unknown>>();
  function withDocument(session: string | undefined, work: () => Promise<Fields>): Promise<Fields> {
    const result = Promise.allSettled([turns.get(session)])
      .then(() => wire.call('DOM.getDocument', { depth: 0 }, session))
      .then(work);
    turns.set(session, result);
    return result;
  }

  wire.onCommand('DOM.getFrameOwner', (_params, next, session) =>
    withDocument(
      session,
      async () => (await wire.call('DOM.describeNode', await next(), session)).node,
    ),
  );
  // It resolves a node only in the app's world, but the console's `$0` is there in all of them.
  wire.onCommand(
    'DOM.resolveNode',
    ({ backendNodeId, executionContextId: contextId }, next, session) => {
      if (!worlds.isUtility(session, contextId)) return next();
      return withDocument(session, async () => {
        const nodes = { backendNodeIds: [backendNodeId] };
        const { nodeIds } = await wire.call('DOM.pushNodesByBackendIdsToFrontend', nodes, session);
        await wire.call('DOM.setInspectedNode', { nodeId: nodeIds[0] }, session);
        const inspected = { expression: '$0', contextId, includeCommandLineAPI: true };
        return { object: (await wire.call('Runtime.evaluate', inspected, session)).result };
      });
    },
  );
}

/** These builds would never list the folder. */
export function refuseFolders(wire: Wire): void {
  wire.onCommand('DOM.setFileInputFiles', ({ files }, next) => {
    if (files.some((path: string) => statSync(path).isDirectory()))
      throw new Error(`${wire.engine} cannot do this: it cannot pick a folder`);
    return next();
  });
}

/** These versions do not say which input opened a dialog, so a script in each document watches. */
export function translateFileChooser(wire: Wire): void {
  const documents = new Map<string | undefined, Map<number, string>>();
  const watching = new Set<string | undefined>();

  async function watch(
    session: string | undefined,
    contextId: number,
    frameId: string,
  ): Promise<void> {
    const expression = `${testingModule()}.nextOpenedInput()`;
    // It ends with its document, by an error.
    for (;;) {
      const { result } = await wire.call(
        'Runtime.evaluate',
        { expression, contextId, awaitPromise: true },
        session,
      );
      const { node } = await wire.call('DOM.describeNode', { objectId: result.objectId }, session);
      wire.emit('Page.fileChooserOpened', { frameId, backendNodeId: node.backendNodeId }, session);
    }
  }

  wire.onEvent(
    'Runtime.executionContextsCleared',
    (_params, session) => void documents.delete(session),
  );
  wire.onEvent('Runtime.executionContextCreated', ({ context: { id, auxData } }, session) => {
    if (!auxData?.isDefault) return;
    documents.set(session, (documents.get(session) ?? new Map()).set(id, auxData.frameId));
    if (watching.has(session)) ignoreFailure(watch(session, id, auxData.frameId));
  });
  // Playwright drops the events that nobody waits for, so the watch need never stop.
  wire.onCommand('Page.setInterceptFileChooserDialog', (_params, _next, session) => {
    if (watching.has(session)) return {};
    watching.add(session);
    for (const [id, frameId] of documents.get(session) ?? [])
      ignoreFailure(watch(session, id, frameId));
    return {};
  });
}
