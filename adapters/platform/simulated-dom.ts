import { globalScope, type Scope } from './scope.ts';

/**
 * Whether a scope's document belongs to jsdom (tested from 20 to 31) or happy-dom, by members that
 * only their windows have. The user agent would not do, since tests redefine it.
 */
export function isSimulatedDOM({ document }: Scope = globalScope): boolean {
  const view = Object(document?.defaultView);
  return !!(view._commonForOrigin || view.happyDOM?.settings);
}
