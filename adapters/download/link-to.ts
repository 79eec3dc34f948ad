/** The parts of a URL, resolved against the page by a link, since IE has no `new URL()`. */
export function linkTo(url: string | URL): HTMLAnchorElement {
  const link = document.createElement('a');
  link.href = url as string;
  if (link.protocol === 'javascript:') throw new TypeError('Cannot download a javascript: URL');
  return link;
}
