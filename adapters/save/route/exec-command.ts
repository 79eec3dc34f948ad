import { needsSaveAsCommand } from '../../platform/download-support.ts';
import { cannotSave } from '../common/errors.ts';
import { hiddenFrame, removeNode } from '../page/elements.ts';
import type { Route } from './route.ts';

/** For IE 9: writes the text into a hidden frame, and opens the Save dialog for that document. */
export const execCommand: Route<string> = {
  via: 'execCommand',
  takesText: true,
  isAvailable: needsSaveAsCommand,
  send(text, name) {
    const frame = hiddenFrame();
    const page = frame.contentDocument!;
    page.open('text/plain', 'replace');
    (page as { charset: string }).charset = 'utf-8';
    page.write(text);
    page.close();
    const isSaved = page.execCommand('SaveAs', false, name);
    removeNode(frame);
    if (!isSaved) throw cannotSave('the dialog was closed, or takes no file of this name');
  },
};
