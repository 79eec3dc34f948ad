import { hiddenFrame, removeNode } from './hidden-frame.ts';

/** Shows IE 9's dialog for saving a document, on one that holds the text. False if nothing was saved. */
export function saveWithCommand(text: string, name: string): boolean {
  const frame = hiddenFrame();
  try {
    const page = frame.contentWindow!.document;
    page.open('text/plain', 'replace');
    // Only IE lets it be set; plain assignment would throw elsewhere.
    try {
      (page as { charset: string }).charset = 'utf-8';
    } catch {
      // The document keeps its own.
    }
    page.write(text);
    page.close();
    return page.execCommand('SaveAs', false, name);
  } finally {
    removeNode(frame);
  }
}
