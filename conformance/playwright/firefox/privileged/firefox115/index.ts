// Firefox 115's BiDi runs scripts and sends input. This folder has the rest of what Playwright uses.
import { BrowsingContext, type Commands } from '../gecko.ts';
import { contextOf, idOf, inContent } from '../link.ts';
import { cookieCommands } from './cookies.ts';
import { watchFrames } from './frames.ts';
import { watchNetwork } from './network.ts';
import { watchPrompts } from './prompts.ts';
import { watchTabs } from './tabs.ts';

export function firefox115Commands(): Commands {
  return {
    ...watchTabs(),
    ...watchFrames(),
    ...watchNetwork(),
    ...watchPrompts(),
    ...cookieCommands,
    'agent.frameIn': async ({ context, sharedId }) =>
      idOf(BrowsingContext.get(await inContent(contextOf(context), 'frameIn', sharedId))),
    'agent.countClick': ({ context }) => inContent(contextOf(context), 'countClick'),
    'agent.userAgent': () => navigator.userAgent,
    'agent.scopeOf': ({ context }) => `tab${contextOf(context).browserId}`,
  };
}
