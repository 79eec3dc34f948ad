import { dispatchClick } from '../../../adapters/platform/links.ts';
import type { Feature } from '../../feature.ts';

/** `element.click()` on `initMouseEvent`. */
export const elementClick: Feature = {
  id: 'element.click',
  probe({ document }) {
    // Old WebKit clicks only form controls, and Firefox until 75 only what is in the document.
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
