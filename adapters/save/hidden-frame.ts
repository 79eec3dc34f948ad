/** Adds a frame that can download, but can neither run scripts nor navigate the page. */
export function hiddenFrame(name = ''): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.name = name;
  frame.style.display = 'none';
  frame.setAttribute('sandbox', 'allow-downloads allow-same-origin');
  return document.documentElement.appendChild(frame);
}

export function removeNode(node: Node): void {
  node.parentNode?.removeChild(node);
}
