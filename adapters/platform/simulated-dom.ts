import { globalScope, type Scope } from './scope.ts';

/**
 * Whether a scope's document is jsdom's or happy-dom's. Each keeps its state under symbols that no
 * browser has. The user agent would not do, since tests redefine it.
 */
export function isSimulatedDOM({ document }: Scope = globalScope): boolean {
  const symbols = Object.getOwnPropertySymbols?.(Object(document)).map(String);
  return /\((impl|listenerOptions)\)/.test(String(symbols));
}
