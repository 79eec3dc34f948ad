import { disposable, type DisposableIfKnown } from '../../../adapters/object-url/disposable.ts';
import { platformError } from '../../../adapters/platform/errors.ts';
import { globalScope, type Scope } from '../../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../../adapters/platform/simulated-dom.ts';
import { wrapMethod, type Wrapper } from '../capture/wrap-method.ts';
import { nextTask } from '../node.ts';
import { isDisabled, isFileInput, selectFiles, wantsFolder } from './file-list.ts';
import { filesWithPaths, leavesOf, toTree, type TestFiles, type TreeNode } from './file-tree.ts';
import { createHandle } from './handles.ts';
import { checkPickerOptions } from './picker-options.ts';
import { watchInputClicks } from './watch-inputs.ts';

export interface ChooseOptions {
  /** The window to watch, such as a frame's or one from `new JSDOM()`. By default, the document's. */
  scope?: object;
}

/** An answer that waits for a file dialog. */
export type FileChoice = {
  /** Whether a dialog has opened and taken the answer. */
  readonly used: boolean;
  /** Withdraws the answer if no dialog has taken it. */
  stop(): void;
} & DisposableIfKnown;

type ChoosingDocument = Document & { __blobwrightChoice?: FileChoice };

const refuse = (why: string): TypeError => new TypeError(`Cannot choose files: ${why}`);

function chosenFiles(nodes: TreeNode[], multiple: unknown): TreeNode[] {
  const files = leavesOf(nodes);
  if (multiple || files.length === 1) return files;
  throw refuse(`the dialog takes one file, and ${files.length} were given`);
}

function chosenFolder(nodes: TreeNode[]): TreeNode {
  if (nodes.length === 1 && nodes[0]!.children) return nodes[0]!;
  throw refuse('the dialog takes one folder; give files with paths such as "photos/a.jpg"');
}

function answerInput(scope: Scope, input: HTMLInputElement, nodes: TreeNode[] | null): void {
  let files: File[] | undefined;
  if (nodes && wantsFolder(input)) files = filesWithPaths([chosenFolder(nodes)]);
  else if (nodes) files = chosenFiles(nodes, input.multiple).map(({ file }) => file);

  void nextTask().then(() => {
    // Choosing the same files again is no change, so a browser fires `cancel`.
    const before = Array.from(input.files ?? []);
    const isSame = files?.length === before.length && files.every((one, at) => one === before[at]);
    if (files && !isSame) selectFiles(scope, input, files);
    else input.dispatchEvent(new scope.Event('cancel', { bubbles: true }));
  });
}

/** Wraps a method. A simulated DOM that lacks it gets it, until the result is called. */
function intercept<Self extends object>(
  scope: Scope,
  owner: Self,
  name: string,
  wrapper: Wrapper<Self, unknown[]>,
): () => void {
  if (Reflect.get(owner, name)) return wrapMethod(owner, name, wrapper);
  if (!isSimulatedDOM(scope)) return () => {};
  Reflect.set(owner, name, () => {});
  wrapMethod(owner, name, wrapper);
  return () => void Reflect.deleteProperty(owner, name);
}

/** Apps check for a user gesture before they open a dialog, and a scripted click is none. */
function fakeGesture({ navigator: { userActivation } }: Scope): () => void {
  if (!userActivation) return () => {};
  Object.defineProperty(userActivation, 'isActive', { value: true, configurable: true });
  return () => void Reflect.deleteProperty(userActivation, 'isActive');
}

/**
 * Answers the next file dialog with these files, or cancels it if given null. Call it before the
 * click that opens the dialog. A later call replaces an answer that is still unused.
 *
 * @example
 * chooseFiles([new File(['1,2'], 'may.csv', { type: 'text/csv' })]);
 * await user.click(screen.getByText('Import'));
 */
export function chooseFiles(files: TestFiles | null, options: ChooseOptions = {}): FileChoice {
  const scope = (options.scope ?? globalScope.document?.defaultView ?? globalScope) as Scope;
  const document: ChoosingDocument | undefined = scope.document;
  if (!document) {
    throw refuse(
      'there is no document; run the test in jsdom, happy-dom or a browser, or give a window as `scope`',
    );
  }
  const nodes = files === null ? null : toTree(scope, files, 'choose files');
  document.__blobwrightChoice?.stop();

  const undos: (() => void)[] = [];
  const stop = (): void => undos.splice(0).forEach((undo) => undo());
  const choice = disposable({ used: false, stop }, stop);
  function use(): void {
    choice.used = true;
    stop();
  }

  function onInput(input: HTMLInputElement): void {
    use();
    answerInput(scope, input, nodes);
  }

  async function onPicker<T>(picker: unknown, pick: (nodes: TreeNode[]) => T): Promise<T> {
    checkPickerOptions(Object(picker));
    use();
    await nextTask();
    if (nodes) return pick(nodes);
    throw platformError('AbortError', 'The user aborted a request.', scope);
  }

  const handleOf = (node: TreeNode): FileSystemHandle => createHandle(scope, node);
  undos.push(
    watchInputClicks(scope, onInput),
    intercept(scope, scope.HTMLInputElement.prototype, 'showPicker', (input, proceed) =>
      isFileInput(input) && !isDisabled(input) ? onInput(input) : proceed(),
    ),
    intercept(scope, scope, 'showOpenFilePicker', (_scope, _proceed, picker) =>
      onPicker(picker, (given) => chosenFiles(given, Object(picker).multiple).map(handleOf)),
    ),
    intercept(scope, scope, 'showDirectoryPicker', (_scope, _proceed, picker) =>
      onPicker(picker, (given) => handleOf(chosenFolder(given))),
    ),
    fakeGesture(scope),
  );
  Object.defineProperty(document, '__blobwrightChoice', { value: choice, configurable: true });
  return choice;
}
