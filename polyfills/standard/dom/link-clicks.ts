import type { Scope } from '../../../adapters/platform/scope.ts';

/** The link that was clicked, or that contains the clicked node. */
export function clickedLink(scope: Scope, click: Event): HTMLAnchorElement | null {
  let node = click.target as Node | null;
  while (node && !(node instanceof scope.HTMLAnchorElement)) node = node.parentNode;
  return node;
}

/**
 * Calls `act` when the engine would follow a link: after the page's last listener for a click on
 * `target`, unless one cancelled it. Returns a function that stops watching.
 */
export function whenClickEnds(target: Node, act: (click: Event) => void): () => void {
  const path: EventTarget[] = [];
  for (let node: Node | null = target; node; node = node.parentNode) path.push(node);
  const view = (path[path.length - 1] as Document).defaultView;
  if (view) path.push(view);

  // These listeners are added last, so they run after the page's own on each node.
  const onClick = (click: Event): void => {
    const goesOn = click.bubbles && !click.cancelBubble;
    const isLast = !goesOn || click.currentTarget === path[path.length - 1];
    if (isLast && click.target === target && !click.defaultPrevented) act(click);
  };
  for (const node of path) node.addEventListener('click', onClick, false);
  return () => path.forEach((node) => node.removeEventListener('click', onClick, false));
}
