import { dispatchClick } from '../../../adapters/platform/links.ts';
import type { Feature } from '../../feature.ts';

/**
 * `element.click()`, by dispatching a mouse event.
 * https://html.spec.whatwg.org/multipage/interaction.html#dom-click
 */
export const elementClick: Feature = {
  id: 'element.click',
  probe({ document }) {
    // Before Chrome 19 and Safari 6 only form controls have `click`. Before Firefox 75 it does
    // nothing on a detached element.
    const anchor = document.createElement('a');
    let clicked = false;
    anchor.addEventListener('click', () => (clicked = true), false);
    anchor.click();
    return clicked;
  },
  requires: ({ document }) => document.createEvent('MouseEvents'),
  install({ HTMLElement: { prototype } }, patch) {
    const underlying = prototype.click;
    patch.define(prototype, 'click', function click(this: HTMLButtonElement) {
      if (underlying && this.ownerDocument.documentElement.contains(this)) underlying.call(this);
      else if (!this.disabled) dispatchClick(this, true);
    });
  },
};
