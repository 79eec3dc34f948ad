// What Firefox 115 does speak of BiDi is an early draft.
import type { Call } from '../../engines/drivers/calls.ts';
import type { Emit } from '../../engines/drivers/firefox-bidi.ts';
import type { Params } from './translator.ts';

/** The agent sends all the others. */
const EVENTS = ['browsingContext.domContentLoaded', 'browsingContext.load', 'log', 'script'];

/** Only the page's own scripts may open its document, which `setContent` does from a sandbox. */
const OPEN_AS_PAGE = `document.open = () => {
  const trigger = document.createElement('b');
  trigger.setAttribute('onclick', 'document.open()');
  trigger.click();
};`;

/** Firefox 115 says nothing of realms, so Playwright knows them by the agent's names. By frame. */
export type Realms = Map<string, string>;

const sandboxOf = (realm: string | undefined): string => `${realm}-sandbox`;

export function renameRealms(emit: Emit, realms: Realms): Emit {
  return (method, params: Params) => {
    if (method === 'script.realmCreated' && params.type === 'window')
      realms.set(params.context, params.realm);
    if (method === 'script.realmDestroyed') emit(method, { realm: sandboxOf(params.realm) });
    if (method === 'browsingContext.contextDestroyed') realms.delete(params.context);
    if (params.source) params.source.realm = realms.get(params.source.context);
    emit(method, params);
  };
}

export function translateFor115(call: Call, realms: Realms): Call {
  /** How often the mouse has been pressed since it last moved. */
  let presses = 0;
  /** The last input of each page. */
  const inputs = new Map<string, Promise<void>>();
  /** The preload scripts of each user context. */
  const preloads = new Map<string, object[]>();

  async function addPreloadScript({ contexts, userContexts, ...params }: Params): Promise<object> {
    const scope = userContexts?.[0] ?? (await call('agent.scopeOf', { context: contexts[0] }));
    const isInScope = `window[Symbol.for('blobwright.scopes')].split(' ').includes('${scope}')`;
    const functionDeclaration = `(...args) => ${isInScope} && (${params.functionDeclaration})(...args)`;
    const added = await call<object>('script.addPreloadScript', { ...params, functionDeclaration });
    preloads.set(scope, [...(preloads.get(scope) ?? []), added]);
    return added;
  }

  async function evaluate(params: Params): Promise<object> {
    if (params.target.sandbox) params.expression = OPEN_AS_PAGE + params.expression;
    const reply = await call<object>('script.evaluate', params);
    // Playwright reads the realm of a reply only to learn that of its sandbox.
    return { ...reply, realm: sandboxOf(realms.get(params.target.context)) };
  }

  async function callFunction(params: Params): Promise<object> {
    for (const [context, realm] of realms)
      if (realm === params.target.realm) params.target = { context };
    const reply = await call<Params>('script.callFunction', params);
    if (reply.result?.type !== 'window' || params.arguments.length > 1) return reply;
    // A window comes without its frame's id. Playwright asks for an iframe's, or for the frame's own.
    const { context } = params.target;
    const given = await call<Params>('script.callFunction', {
      ...params,
      functionDeclaration: 'e => e',
    });
    const { sharedId } = given.result;
    reply.result.value = {
      context: sharedId ? await call('agent.frameIn', { context, sharedId }) : context,
    };
    return reply;
  }

  async function performActions({ context, actions: [source] }: Params): Promise<void> {
    await call('browsingContext.activate', { context });
    for (const action of source.actions) {
      if ('x' in action)
        Object.assign(action, { x: Math.floor(action.x), y: Math.floor(action.y) });
      if (action.type === 'pointerMove') presses = 0;
      if (action.type === 'pointerDown' && ++presses === 2)
        await call('agent.countClick', { context });
      const actions = [{ ...source, actions: [action] }];
      await call('input.performActions', { context, actions }).catch((error) => {
        // The action led away from its page before it was answered.
        if (!error.message.includes('destroyed before query')) throw error;
      });
    }
  }

  async function removeUserContext(params: Params): Promise<void> {
    for (const script of preloads.get(params.userContext) ?? [])
      await call('script.removePreloadScript', script).catch(() => {});
    preloads.delete(params.userContext);
    await call('browser.removeUserContext', params);
  }

  const commands: Record<string, (params: Params) => Promise<Params>> = {
    async 'session.new'(params) {
      const session = await call<Params>('session.new', params);
      session.capabilities.userAgent = await call('agent.userAgent');
      return session;
    },
    'session.subscribe': () => call('session.subscribe', { events: EVENTS }),
    'script.addPreloadScript': addPreloadScript,
    'script.callFunction': callFunction,
    'script.evaluate': evaluate,
    // Playwright sends the steps of a click at once, and Firefox 115 does not queue them.
    'input.performActions'(params) {
      const done = Promise.allSettled([inputs.get(params.context)]).then(() =>
        performActions(params),
      );
      inputs.set(params.context, done);
      return done;
    },
    'browser.removeUserContext': removeUserContext,
  };
  return (method, params) => commands[method]?.(params) ?? call(method, params);
}
