import type { Trait } from '../edit.ts';
import { Uint8Array } from '../natives.ts';
import { realDownload } from '../real-download.ts';

type Method = (this: WrittenDocument, ...args: unknown[]) => unknown;

interface WrittenDocument extends Document {
  /** All that was written since `open`: IE saves a document's source, not its tree. */
  written?: string;
}

const isSaveAs = (command: unknown): boolean => /^saveas$/i.test(String(command));

/** IE's default for a written document, which it calls `unicode`. */
function toUTF16(text: string): BlobPart {
  const marked = `\ufeff${text}`;
  const bytes = new Uint8Array(marked.length * 2);
  for (let index = 0; index < marked.length; index++) {
    bytes[index * 2] = marked.charCodeAt(index) & 0xff;
    bytes[index * 2 + 1] = marked.charCodeAt(index) >> 8;
  }
  return bytes;
}

function addSaveAs(prototype: Document): void {
  const methods = prototype as unknown as Record<string, Method>;
  const { open, write, execCommand, queryCommandSupported } = methods;
  Object.defineProperty(prototype, 'charset', { value: 'unicode', writable: true });

  methods.open = function (type) {
    this.written = '';
    open!.call(this);
    if (type === 'text/plain') write!.call(this, '<plaintext>');
    return this;
  };
  methods.write = function (...texts) {
    this.written = (this.written ?? '') + texts.join('');
    write!.apply(this, texts);
  };
  methods.writeln = function (...texts) {
    this.write(`${texts.join('')}\r\n`);
  };
  methods.queryCommandSupported = function (command) {
    return isSaveAs(command) || queryCommandSupported!.call(this, command);
  };
  methods.execCommand = function (command, showDialog, name) {
    if (!isSaveAs(command)) return execCommand!.call(this, command, showDialog, name);
    const source = this.written || this.documentElement.outerHTML;
    realDownload(/^utf-?8$/i.test(this.charset) ? source : toUTF16(source), String(name));
    return true;
  };
}

/** `execCommand('SaveAs')`, on the page's document and on those of its frames. */
export const saveAsCommand: Trait = () => {
  if (!self.document) return;
  addSaveAs(Document.prototype);
  // A blank frame loads while it is being inserted, so this runs before the page can touch it.
  document.addEventListener(
    'load',
    ({ target }) => {
      const frame = (target as HTMLIFrameElement).contentDocument;
      const prototype = frame?.defaultView?.Document.prototype;
      if (prototype && Object.getOwnPropertyDescriptor(prototype, 'charset')!.get)
        addSaveAs(prototype);
    },
    true,
  );
};
