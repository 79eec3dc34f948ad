import { without, type Trait } from '../edit.ts';
import { addClue } from '../natives.ts';

let hasFallback = false;

function swapRole(node: Node): void {
  if (!(node instanceof HTMLScriptElement)) return;
  if (node.type.trim().toLowerCase() === 'module') node.type = 'text/x-unsupported-module';
  else if (node.hasAttribute('nomodule')) {
    node.removeAttribute('nomodule');
    hasFallback = true;
  }
}

/**
 * The browser ignores `<script type="module">` and runs `<script nomodule>`. The parser lets
 * observers run before it starts a script: https://html.spec.whatwg.org/multipage/parsing.html#scriptEndTag
 * It must come before the traits that remove MutationObserver.
 */
export const noModules: Trait = () => {
  if (!self.document) return;
  without('HTMLScriptElement#noModule HTMLScriptElement.supports')();
  const observer = new MutationObserver((records) =>
    records.forEach(({ addedNodes }) => [].forEach.call(addedNodes, swapRole)),
  );
  observer.observe(document, { childList: true, subtree: true });
  document.addEventListener('DOMContentLoaded', () => {
    observer.disconnect();
    if (!hasFallback && document.querySelector('script[type$="module"]'))
      addClue('This browser runs no <script type="module">, and the page has no nomodule script');
  });
};
