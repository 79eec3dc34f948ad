import type { Scope } from '../../../adapters/platform/scope.ts';

/** The link that a click is on, or is inside of. */
export function clickedLink(scope: Scope, click: Event): HTMLAnchorElement | null {
  let node = click.target as Node | null;
  while (node && !(node instanceof scope.HTMLAnchorElement)) node = node.parentNode;
  return node;
}
