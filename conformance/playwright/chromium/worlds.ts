import type { Wire } from './wire.ts';

/** Tells Playwright's own world in each document, which the app cannot see, from the app's. */
export interface Worlds {
  isUtility(session: string | undefined, contextOrObject: number | string): boolean;
}

export function trackWorlds(wire: Wire): Worlds {
  const utilities = new Map<string | undefined, Set<number | string>>();
  const utilitiesOf = (session?: string): Set<number | string> =>
    utilities.get(session) ?? utilities.set(session, new Set()).get(session)!;

  wire.onEvent('Runtime.executionContextCreated', ({ context }, session) => {
    // After a change of process, the numbers start again.
    if (context.name.includes('playwright')) utilitiesOf(session).add(context.id);
    else utilitiesOf(session).delete(context.id);
  });
  wire.onEvent('Runtime.executionContextsCleared', (_, session) => void utilities.delete(session));
  wire.onEvent('Target.detachedFromTarget', ({ sessionId }) => void utilities.delete(sessionId));
  // Playwright calls all its functions on an object that it makes in this way.
  wire.onCommand('Runtime.evaluate', async ({ contextId }, next, session) => {
    const reply = await next();
    if (utilitiesOf(session).has(contextId)) utilitiesOf(session).add(reply.result.objectId);
    return reply;
  });
  return { isUtility: (session, id) => utilitiesOf(session).has(id) };
}

/** Where Playwright's script does what a person would do by hand. */
const ACTION = /\.(selectOptions|setInputFiles|fill|dispatchEvent)\(/;

/**
 * Playwright gives the page a user gesture each time that it looks for an element, so nothing that
 * comes too long after a click would ever be blocked.
 */
export function withholdGestures(wire: Wire, worlds: Worlds): void {
  wire.onCommand('Runtime.callFunctionOn', (params, next, session) => {
    if (!worlds.isUtility(session, params.objectId)) return next();
    return next({ ...params, userGesture: ACTION.test(JSON.stringify(params)) });
  });
}
