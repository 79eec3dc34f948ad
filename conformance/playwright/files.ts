import { createWriteStream } from 'node:fs';
import { mkdir, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { BrowserContext, FileChooser, Locator, Page } from '@playwright/test';
import type { Workspace } from '../engines/workspace.ts';
import { testingModule } from './page-scripts.ts';
import { hasPickers, type OpenPlace } from './place.ts';

/** One File or several. A File is inside a folder if its name is a path, such as `photos/a.jpg`. */
export type TestFiles = File | Iterable<File>;

/** `used` says whether a dialog has taken the answer, and `stop` withdraws it. */
export type ChooseFiles = (files: TestFiles | null) => { readonly used: boolean; stop(): void };

const PICKER_BINDING = '__blobwrightTakeChoice';

function pathOf(file: File & { relativePath?: string }): string[] {
  const path = file.relativePath || file.webkitRelativePath || file.name;
  return path.split('/').filter((segment) => segment && segment !== '.');
}

function listOf(given: TestFiles, action: string): File[] {
  const refuse = (why: string): TypeError => new TypeError(`Cannot ${action} files: ${why}`);
  const files = given instanceof Blob ? [given] : Array.from(given ?? []);
  if (!files.length) throw refuse('give a File, or a list of at least one');
  if (!files.every((file) => file instanceof File && pathOf(file).length))
    throw refuse('each item must be a File with a name');
  if (files.some((file) => pathOf(file).some((name) => name.split('\\').includes('..'))))
    throw refuse('a path must not leave its folder');
  return files;
}

function pack(files: File[]): Promise<object[]> {
  return Promise.all(
    files.map(async (file) => ({
      path: pathOf(file).join('/'),
      type: file.type,
      lastModified: file.lastModified,
      base64: Buffer.from(await file.arrayBuffer()).toString('base64'),
    })),
  );
}

export async function transferFiles(
  action: 'drop' | 'paste',
  target: Locator,
  given: TestFiles,
  { profile }: OpenPlace,
): Promise<boolean> {
  if (profile === 'ie9' || profile === 'no-file-api')
    throw new Error(`Cannot ${action} files on ${profile}: it has no File API`);
  const files = await pack(listOf(given, action));
  const call = `return ${testingModule()}.${action}(target, files)`;
  await target.waitFor();
  return target.evaluate(new Function('target', 'files', call) as never, files);
}

/** Gives a function that writes files to disk, where a dialog picks them. */
function createDisk(workspace: Workspace): (files: File[]) => Promise<string> {
  const written: { files: File[]; folder: string }[] = [];
  return async (files) => {
    // The same files keep their paths, so that the browser knows when a choice is no change.
    const isSame = (others: File[]): boolean =>
      others.length === files.length && others.every((other, index) => other === files[index]);
    const earlier = written.find((one) => isSame(one.files));
    if (earlier) return earlier.folder;

    const folder = workspace.folder(String(written.length));
    written.push({ files, folder });
    for (const [index, file] of files.entries()) {
      const path = join(folder, ...placeOnDisk(file, index));
      await mkdir(dirname(path), { recursive: true });
      await pipeline(file.stream() as never, createWriteStream(path, { flags: 'wx' }));
      await utimes(path, new Date(), new Date(file.lastModified));
    }
    return folder;
  };
}

/** Loose files may share a name, so each has a folder of its own. */
function placeOnDisk(file: File, index: number): string[] {
  const path = pathOf(file);
  return [path.length > 1 ? 'folders' : String(index), ...path];
}

async function answerInput(
  chooser: FileChooser,
  files: File[] | null,
  write: (files: File[]) => Promise<string>,
): Promise<void> {
  const input = chooser.element();
  if (!files) {
    // Browsers got the `cancel` event at about the time of `showPicker`.
    if (await input.evaluate((one) => 'showPicker' in one)) await input.dispatchEvent('cancel');
    return;
  }
  const refuse = (why: string): TypeError => new TypeError(`Cannot choose files: ${why}`);
  const folder = await write(files);
  if (await input.evaluate((one: HTMLInputElement) => one.webkitdirectory)) {
    const [top] = pathOf(files[0]!);
    if (!files.every((file) => pathOf(file).length > 1 && pathOf(file)[0] === top))
      throw refuse('the dialog takes one folder; give files with paths such as "photos/a.jpg"');
    return chooser.setFiles(join(folder, 'folders', top!));
  }
  if (files.length > 1 && !chooser.isMultiple())
    throw refuse(`the dialog takes one file, and ${files.length} were given`);
  return chooser.setFiles(files.map((file, index) => join(folder, ...placeOnDisk(file, index))));
}

export async function answerDialogs(
  context: BrowserContext,
  place: OpenPlace,
  workspace: Workspace,
): Promise<ChooseFiles> {
  const write = createDisk(workspace);
  let waiting: { files: File[] | null; used: boolean } | undefined;
  function take(): File[] | null | undefined {
    const answer = waiting;
    waiting = undefined;
    if (answer) answer.used = true;
    return answer?.files;
  }

  // A rejection here is unhandled, which fails the test at once.
  async function onChooser(chooser: FileChooser): Promise<void> {
    const files = take();
    if (files === undefined) return;
    await answerInput(chooser, files, write).catch((error) => {
      if (!chooser.page().isClosed()) throw error;
    });
  }
  const watch = (page: Page): Page => page.on('filechooser', onChooser);
  context.on('page', watch).pages().forEach(watch);

  if (hasPickers(place)) {
    await context.exposeFunction(PICKER_BINDING, () => {
      const files = take();
      return files && pack(files);
    });
    await context.addInitScript(`${testingModule()}.answerPickers(self.${PICKER_BINDING})`);
  }

  return (given) => {
    const answer = {
      files: given === null ? null : listOf(given, 'choose'),
      used: false,
      stop(): void {
        if (waiting === answer) waiting = undefined;
      },
    };
    return (waiting = answer);
  };
}
