/** Adds an empty frame that nobody sees, so that a download does not navigate the page. */
export function hiddenFrame(name = ''): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.name = name;
  frame.style.display = 'none';
  return document.documentElement.appendChild(frame);
}

export function removeNode(node: Node): void {
  node.parentNode?.removeChild(node);
}
