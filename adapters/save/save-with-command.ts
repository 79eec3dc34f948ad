import { hiddenFrame, removeNode } from './hidden-frame.ts';

/** Shows IE 9's dialog for saving a document, on one that holds the text. False if nothing was saved. */
export function saveWithCommand(text: string, name: string): boolean {
  const frame = hiddenFrame();
  const page = frame.contentDocument!;
  page.open('text/plain', 'replace');
  (page as { charset: string }).charset = 'utf-8';
  page.write(text);
  page.close();
  const isSaved = page.execCommand('SaveAs', false, name);
  removeNode(frame);
  return isSaved;
}
