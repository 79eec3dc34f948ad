import { observe, type Commands, type Gecko } from '../gecko.ts';
import { emit, idOf } from '../link.ts';

const dismiss = ({ ui }: Gecko): void => (ui.button1 ?? ui.button0).click();

export function watchPrompts(): Commands {
  const dialogs = new Map<string, Gecko>();
  observe('common-dialog-loaded', ({ Dialog: dialog, docShell }) => {
    const { inPermitUnload, promptType, text, value } = dialog.args;
    const type = inPermitUnload ? 'beforeunload' : promptType.replace(/Check$/, '');
    // Playwright cancels the rest too, such as the question for a password.
    if (!/^(alert|confirm|prompt|beforeunload)$/.test(type)) return dismiss(dialog);
    const tab = docShell.chromeEventHandler.closest('.browserContainer');
    const context = idOf(tab.querySelector('.browserStack > browser').browsingContext);
    dialogs.set(context, dialog);
    emit('browsingContext.userPromptOpened', { context, type, message: text, defaultValue: value });
  });
  return {
    'browsingContext.handleUserPrompt'({ context, accept, userText }) {
      const dialog = dialogs.get(context);
      dialogs.delete(context);
      if (userText !== undefined) dialog.ui.loginTextbox.value = userText;
      if (accept) dialog.ui.button0.click();
      else dismiss(dialog);
    },
  };
}
