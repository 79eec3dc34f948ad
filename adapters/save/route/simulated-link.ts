import { downloadsAreSimulated, isCapturing } from '../../platform/download-means.ts';
import { createClick } from '../../platform/links.ts';
import { objectURLs } from '../../platform/vendor.ts';
import { createLink } from '../page/elements.ts';
import { passingURL } from './object-url.ts';
import type { Route } from './route.ts';

/** Clicks a link for a test to see. It works with whatever mocks the test has put in place. */
export function clickSimulatedLink(url: string, name: string): void {
  const click = createClick(document, false);
  // jsdom would log that it cannot navigate, and happy-dom would navigate.
  if (!isCapturing()) click.preventDefault();
  createLink(url, name).dispatchEvent(click);
}

/** The link as an app's tests expect it: one element, and the very Blob that was given. */
export const simulatedLink: Route = {
  via: 'anchor',
  isOpen: () => downloadsAreSimulated() && !!objectURLs(),
  send: ({ content, name }) => clickSimulatedLink(passingURL(content), name),
};
