import { readFileSync } from 'node:fs';
import type { Call } from '../../engines/drivers/calls.ts';
import { acceptOne, speakBidi, type Emit } from '../../engines/drivers/firefox-bidi.ts';
import {
  replaceFileDialog,
  runInChrome,
  type Firefox,
} from '../../engines/drivers/firefox-process.ts';
import { builtFile } from '../../engines/locations.ts';

/** A BiDi message's parameters, of which a translator reads a few and passes on the rest. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Params = any;

/** The agent sends these in Firefox's place. */
const AGENTS_EVENTS = /^(browsingContext\.download|input\.fileDialogOpened)/;

/**
 * Playwright sends these for every context. Where Firefox lacks one, its own default is the same,
 * and the driver refuses the options that would change it.
 */
const DEFAULTS =
  /^(emulation\.set(Locale|MediaFeatures|Screen\w+)Override|network\.addDataCollector)$/;

/** Playwright's calls use `eval`, which a page's policy may forbid even to them before Firefox 153. */
const withLentEval = (declaration: string): string => `(...args) => {
  const own = globalThis.eval;
  globalThis.eval = globalThis[Symbol.for('blobwright.eval')] ?? own;
  try { return (${declaration})(...args); } finally { globalThis.eval = own; }
}`;

/** Puts `privileged/agent.ts` into Firefox, and gives its connection. */
export async function startAgent(firefox: Firefox, onEvent: Emit): Promise<Call> {
  const read = (name: string): string =>
    readFileSync(builtFile(`toolkit/firefox-${name}.js`), 'utf8');
  const [url, connected] = await acceptOne(firefox);
  await replaceFileDialog(firefox, 'cancel');
  const script = `${read('agent')}; blobwrightAgent.start(...arguments)`;
  await runInChrome(firefox, script, url, read('content'), firefox.downloadFolder);
  return speakBidi(await connected, onEvent);
}

/** Leaves out the events of Firefox that the agent has better. */
export function withoutAgentsEvents(emit: Emit): Emit {
  return (method, params) => AGENTS_EVENTS.test(method) || emit(method, params);
}

/**
 * The agent's events can overtake Firefox's own. If a download did, the navigation that led to it would
 * never end for Playwright. So it waits for a reply on Firefox's connection.
 */
export function downloadsInOrder(emit: Emit, roundTrip: () => Promise<unknown>): Emit {
  let caughtUp: Promise<unknown> = Promise.resolve();
  return (method, params) => {
    if (!method.startsWith('browsingContext.download')) return emit(method, params);
    caughtUp = Promise.allSettled([caughtUp, roundTrip()]).then(() => emit(method, params));
  };
}

/** Sends each command to the one who knows it: the agent, else Firefox. */
export async function routeCommands(engine: string, browser: Call, agent: Call): Promise<Call> {
  const agentsCommands = await agent<string[]>('agent.listCommands');
  return async (method, params: Params): Promise<Params> => {
    if (agentsCommands.includes(method)) return agent(method, params);
    // The agent chooses where downloads go.
    if (method === 'browser.setDownloadBehavior') return;
    if (method === 'script.evaluate' && params.target.realm)
      throw new Error(
        `Cannot run a script in a worker on ${engine}: its BiDi reaches only windows`,
      );
    // Otherwise the script's lines would be the page's in a stack trace.
    if (method === 'script.addPreloadScript')
      params.functionDeclaration += '\n//# sourceURL=init-script\n';
    // Playwright's own polling must not count as a gesture, or no pop-up would ever be blocked.
    if (params.target?.sandbox) params.userActivation = false;
    else if (method === 'script.callFunction')
      params.functionDeclaration = withLentEval(params.functionDeclaration);
    try {
      return await browser(method, params);
    } catch (cause) {
      if (!(cause as Error).message.includes('unknown command')) throw cause;
      if (!DEFAULTS.test(method)) throw new Error(`${engine} cannot do this`, { cause });
    }
  };
}
