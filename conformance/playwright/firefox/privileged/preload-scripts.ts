import { load, major, type Gecko } from './gecko.ts';

const MODULES = 'chrome://remote/content/webdriver-bidi/modules/windowglobal';

/**
 * BiDi's module for the last page may outlive it, and then runs the preload scripts for the new page
 * too. Across origins that throws in the page. Firefox 153 has this check; 115 and 140 lack it.
 * https://w3c.github.io/webdriver-bidi/#preload-scripts
 */
export function runPreloadScriptsOnce(): void {
  const { prototype } = load(MODULES, major === 115 ? 'script' : '_configuration');
  const { observe } = prototype;
  prototype.observe = function (document: Gecko, topic: string): void {
    const innerWindowId = document.defaultView?.windowGlobalChild?.innerWindowId;
    if (innerWindowId === this.messageHandler.innerWindowId) observe.call(this, document, topic);
  };
}
