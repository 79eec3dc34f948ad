// What `blobwright/playwright` runs in an app's page. It installs no polyfill.
import type { Observer } from './capture/observers.ts';
import { answerSaveDialog } from './capture/save-dialog.ts';
import { wrapMethod } from './capture/wrap-method.ts';
import { chooseFiles } from './input/choose-files.ts';
import { TRANSFER_CLASSES } from './input/data-transfer.ts';
import { dropFiles } from './input/drop-files.ts';
import { pasteFiles } from './input/paste-files.ts';
import { watchInputClicks } from './input/watch-inputs.ts';

/** A File, as it travels from the test to the page. */
interface PackedFile extends FilePropertyBag {
  path: string;
  base64: string;
}

const { createObjectURL, revokeObjectURL } = Object(self.URL) as typeof URL;

/** Chromium drops downloads beyond ten a second. */
const DOWNLOAD_GAP_MS = 120;

function unpack({ path, base64, ...options }: PackedFile): File {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  return new File([bytes], path, options);
}

/** Our DataTransfer is today's Chromium's. An app must see no more of it than its engine has. */
function hideWhatEngineLacks(): void {
  const { DataTransfer: Transfer, DataTransferItem: Item } = TRANSFER_CLASSES;
  if (!('showOpenFilePicker' in self))
    Reflect.deleteProperty(Item.prototype, 'getAsFileSystemHandle');
  if ('items' in self.DataTransfer.prototype) return;
  const types = { value: ['Files'] };
  Object.defineProperties(Transfer.prototype, { items: { value: undefined }, types });
}

export function drop(target: Element, files: PackedFile[]): Promise<boolean> {
  hideWhatEngineLacks();
  return dropFiles(target, files.map(unpack));
}

export function paste(target: Element, files: PackedFile[]): Promise<void> {
  hideWhatEngineLacks();
  return pasteFiles(target, files.map(unpack));
}

/** Without a gesture the browser opens no dialog, and throws its own error for a picker. */
const hasGesture = (): boolean => navigator.userActivation?.isActive ?? true;

/** Answers the pickers with what `takeChoice` gives: files, null to cancel, or undefined for no answer. */
export function answerPickers(takeChoice: () => Promise<PackedFile[] | null | undefined>): void {
  for (const name of ['showOpenFilePicker', 'showDirectoryPicker']) {
    if (!(name in self)) continue;
    wrapMethod(self, name, async (_window, proceed, ...args) => {
      const files = hasGesture() ? await takeChoice() : undefined;
      if (files === undefined) return proceed(...args);
      chooseFiles(files && files.map(unpack), { scope: self });
      return Reflect.get(self, name)(...args);
    });
  }
}

/** Accepts each save dialog, and hands what the app writes to a picked file to the browser's downloads. */
export function downloadPickedFiles(): void {
  const name = 'showSaveFilePicker';
  const native = Reflect.get(self, name);
  if (!native) return;
  let lastDownload: Promise<unknown> = Promise.resolve();

  function download(file: File): Promise<unknown> {
    // With any other type, Chromium would add an extension to the name.
    const href = createObjectURL(file.slice(0, file.size, 'application/octet-stream'));
    Object.assign(document.createElement('a'), { href, download: file.name }).click();
    revokeObjectURL(href);
    return new Promise((resolve) => setTimeout(resolve, DOWNLOAD_GAP_MS));
  }
  const observer: Observer = {
    onDownload: (file) => (lastDownload = lastDownload.then(() => file).then(download)),
    onMiss() {},
  };
  Object.defineProperty(document, '__blobwrightCapturing', { value: { observers: [observer] } });
  answerSaveDialog(self, observer);
  wrapMethod(self, name, (_window, proceed, ...args) =>
    hasGesture() ? proceed(...args) : native.apply(self, args),
  );
}

/** The next input that opens its dialog, for a browser that does not tell which. */
export function nextOpenedInput(): Promise<HTMLInputElement> {
  return new Promise((resolve) => {
    const stop = watchInputClicks(self, (input) => {
      if (!hasGesture()) return;
      stop();
      resolve(input);
    });
  });
}
