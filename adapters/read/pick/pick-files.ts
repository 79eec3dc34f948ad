import { platformError } from '../../platform/errors.ts';
import { globalScope } from '../../platform/scope.ts';
import { abortReason, throwIfAborted } from '../../platform/task.ts';
import { askForFolder } from '../../platform/vendor.ts';
import { parseAccept, type Accept } from '../type/parse-accept.ts';
import { pickedFiles, type PickedFile } from './picked-file.ts';

/** A folder below the one that was picked. */
export interface Subfolder {
  name: string;
  /** Such as `app/node_modules`. */
  relativePath: string;
  /** Only from `openFile`, and only where the browser has file handles. */
  handle?: FileSystemDirectoryHandle;
}

/** The options of `pickFiles` and `openFile`. */
export interface PickOptions {
  /** Filters the dialog. The user can override it, so check with `validateFile`. */
  accept?: Accept;
  multiple?: boolean;
  /** Ask for a folder, and give all the files below it. */
  directory?: boolean;
  /** Return true to leave out a subfolder. `openFile` then does not walk it, where it has handles. */
  skipDirectory?: (folder: Subfolder) => boolean;
  signal?: AbortSignal;
}

/** Cancels the pick that is still pending, if any. */
let cancelPending: (() => void) | undefined;

const cannotPick = (name: string, why: string): Error =>
  platformError(name, `Cannot pick files: ${why}`);

/**
 * Opens the file dialog, and resolves to the files that were picked. Call it from a click or a key
 * press. A cancel rejects with an AbortError.
 *
 * @example
 * const [file] = await pickFiles({ accept: '.csv,text/csv' });
 */
export function pickFiles(options: PickOptions = {}): Promise<PickedFile[]> {
  const { skipDirectory } = options;
  const picking = showInput(options);
  return skipDirectory ? picking.then((files) => withoutSkipped(files, skipDirectory)) : picking;
}

/** Asks once about each folder, as a walk would, and never about one inside a skipped one. */
function withoutSkipped(files: PickedFile[], skip: (folder: Subfolder) => boolean): PickedFile[] {
  const answers: Record<string, boolean> = {};
  return files.filter((file) => {
    const names = file.relativePath.split('/');
    return !names.slice(1, -1).some((name, index) => {
      const relativePath = names.slice(0, index + 2).join('/');
      return (answers[relativePath] ??= !!skip({ name, relativePath }));
    });
  });
}

function showInput(options: PickOptions): Promise<PickedFile[]> {
  return new Promise((resolve, reject) => {
    const { signal } = options;
    throwIfAborted(signal);
    const input = createInput(options);

    function close(): void {
      if (cancelPending === cancel) cancelPending = undefined;
      signal?.removeEventListener('abort', cancel);
      input.parentNode?.removeChild(input);
    }
    function cancel(): void {
      close();
      reject(signal?.aborted ? abortReason(signal) : cannotPick('AbortError', 'it was cancelled'));
    }
    input.addEventListener('change', () => {
      const files = pickedFiles(input.files);
      if (!files.length && !options.directory) return cancel();
      close();
      resolve(files);
    });
    // Chrome before 113, Firefox before 91 and Safari before 16.4 fire no `cancel`. There the promise
    // waits for the next pick or the signal. `focus` won't do: it also fires before a slow `change`.
    input.addEventListener('cancel', cancel);
    signal?.addEventListener('abort', cancel);
    cancelPending?.();
    cancelPending = cancel;

    // Safari may garbage-collect a detached input while its dialog is open.
    document.documentElement.appendChild(input);
    input.click();
  });
}

/** A new input each time, since one that already holds a file fires no `change` for it. */
function createInput({ accept, multiple, directory }: PickOptions): HTMLInputElement {
  const input = globalScope.document?.createElement('input');
  if (input) input.type = 'file';
  if (input?.files === undefined) {
    throw cannotPick('NotSupportedError', 'only a page with the File API has a file dialog');
  }
  if (directory && !askForFolder(input)) {
    throw cannotPick('NotSupportedError', 'this engine picks no folders; use the option multiple');
  }
  input.accept = parseAccept(accept).join();
  // Without a user gesture, the browser would silently ignore the click.
  if (navigator.userActivation?.isActive === false) {
    throw cannotPick('NotAllowedError', 'open the dialog from a click or a key press');
  }
  input.multiple = !!multiple;
  // Old Android opens no dialog for an input that is not displayed.
  input.style.cssText = 'position:fixed;top:0;visibility:hidden';
  // Don't let the page see this click: it might close a menu in response.
  input.onclick = (event) => event.stopPropagation();
  return input;
}
