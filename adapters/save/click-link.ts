import { dispatchClick } from '../platform/dispatch-click.ts';

/** Clicks a download link that is in no document, so that the page's handlers never see it. */
export function clickLink(url: string, name: string, target = ''): void {
  const link = document.createElement('a');
  link.href = url;
  link.download = name;
  link.target = target;
  link.rel = 'noopener';
  dispatchClick(link, false);
}
