import { without, type Trait } from '../edit.ts';

function swapRole(node: Node): void {
  if (!(node instanceof HTMLScriptElement)) return;
  if (node.type.trim().toLowerCase() === 'module') node.type = 'text/x-unsupported-module';
  else if (node.hasAttribute('nomodule')) {
    node.removeAttribute('nomodule');
    // The harness warns of a page that has modules and no fallback.
    node.setAttribute('data-nomodule', '');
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
  document.addEventListener('DOMContentLoaded', () => observer.disconnect());
};
