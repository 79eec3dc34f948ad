import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { ElementHandle, FileChooser, Frame, Page } from 'playwright-core';
import { testingModule } from '../page-scripts.ts';
import { emitOn } from './events.ts';

const BINDING = '__blobwrightOpened';

/** The folder that `setInputFiles` was given, if it was given one. */
function folderIn(files: unknown): string | undefined {
  const [path] = [files].flat();
  return typeof path === 'string' && statSync(path).isDirectory() ? resolve(path) : undefined;
}

/** Playwright sets only loose files by script. For a folder it would wait for ever. */
async function setFolder(input: ElementHandle, folder: string): Promise<void> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => {
      const path = join(parentPath, name);
      const base64 = readFileSync(path, 'base64');
      return { name, path: relative(dirname(folder), path), base64, time: statSync(path).mtimeMs };
    });
  await input.evaluate((element: HTMLInputElement, all) => {
    const transfer = new DataTransfer();
    for (const { name, path, base64, time } of all) {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const file = new File([bytes], name, { lastModified: time });
      transfer.items.add(Object.defineProperty(file, 'webkitRelativePath', { value: path }));
    }
    element.files = transfer.files;
    for (const type of ['input', 'change'])
      element.dispatchEvent(new Event(type, { bubbles: true }));
  }, files);
}

function takeFolders(frame: Frame): void {
  const setInputFiles = frame.setInputFiles.bind(frame);
  frame.setInputFiles = async (selector, files, options) => {
    const folder = folderIn(files);
    if (!folder) return setInputFiles(selector, files, options);
    return setFolder((await frame.locator(selector).elementHandle(options))!, folder);
  };
}

async function chooserIn(frame: Frame): Promise<FileChooser> {
  const input: ElementHandle<HTMLInputElement> = await frame.evaluateHandle(`${BINDING}.input`);
  const isMultiple = await input.evaluate(({ multiple }) => multiple);
  return {
    page: () => frame.page(),
    element: () => input,
    isMultiple: () => isMultiple,
    async setFiles(files, options) {
      const folder = folderIn(files);
      await (folder ? setFolder(input, folder) : input.setInputFiles(files, options));
    },
  };
}

export async function mendUploads(page: Page): Promise<void> {
  page.on('frameattached', takeFolders).frames().forEach(takeFolders);
  await page.exposeBinding(BINDING, async ({ frame }) => {
    emitOn(page, 'filechooser', await chooserIn(frame));
  });
  // This keeps the dialog shut, and says which input would have opened it.
  await page.addInitScript(`(async ({ nextOpenedInput }) => {
    for (;;) {
      const input = await nextOpenedInput();
      Object.assign(${BINDING}, { input })();
    }
  })(${testingModule()})`);
}
