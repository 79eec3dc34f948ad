import type { Scope } from '../../../adapters/platform/scope.ts';

/** The link that a click is on, or is inside of. */
export function clickedLink(scope: Scope, click: Event): HTMLAnchorElement | null {
  let node = click.target as Node | null;
  while (node && !(node instanceof scope.HTMLAnchorElement)) node = node.parentNode;
  return node;
}

/**
 * Calls `act` after the page's last listener has seen a click on `target`, unless one cancelled it:
 * the moment at which the engine would follow a link. Returns a function that stops watching.
 */
export function whenClickEnds(target: Node, act: (click: Event) => void): () => void {
  const path: EventTarget[] = [];
  for (let node: Node | null = target; node; node = node.parentNode) path.push(node);
  const view = (path[path.length - 1] as Document).defaultView;
  if (view) path.push(view);

  // Added now, these listeners come after the page's own on each node.
  const onClick = (click: Event): void => {
    const goesOn = click.bubbles && !click.cancelBubble;
    const isLast = !goesOn || click.currentTarget === path[path.length - 1];
    if (isLast && click.target === target && !click.defaultPrevented) act(click);
  };
  for (const node of path) node.addEventListener('click', onClick, false);
  return () => path.forEach((node) => node.removeEventListener('click', onClick, false));
}
