import 'blobwright/auto';
import {
  createBlob,
  filesFromEvent,
  openFile,
  pickFiles,
  save,
  toWordDocument,
  type OpenedFile,
} from 'blobwright';
import { saveZip } from 'blobwright/zip';
import {
  ACCEPT,
  contentOf,
  edit,
  freePath,
  openDocument,
  type OpenDocument,
  type TextDocument,
} from './documents.ts';
import { act, byId, element, onClick, tell } from './dom.ts';
import { readState, writeState } from './state.ts';
import { tableOf } from './table.ts';
import { showDocument, showList, showObjectURLs, showPreview } from './view.ts';

const editor = byId<HTMLTextAreaElement>('editor');
const transfer = byId<HTMLDialogElement>('transfer');
const transferText = byId<HTMLTextAreaElement>('transfer-text');

const documents: OpenDocument[] = [];
let current: OpenDocument | undefined;

function select(document: OpenDocument | undefined): void {
  current = document;
  showList(documents, current, select);
  showDocument(current);
}

function add(added: OpenDocument[]): void {
  for (const document of added) {
    document.path = freePath(document.path, documents);
    documents.push(document);
  }
  select(added[0] ?? current);
}

/** If one file is refused, the others still open. */
async function open(files: OpenedFile[]): Promise<void> {
  const encoding = byId<HTMLSelectElement>('encoding').value;
  const refuse = (error: Error): void => {
    tell(error);
    if (error.name === 'EncodingError')
      tell('Choose under "Text that is not Unicode", and open it again.');
  };
  const opened = await Promise.all(files.map((file) => openDocument(file, encoding).catch(refuse)));
  add(opened.filter((document) => document !== undefined));
}

function openFrom(event: DragEvent | ClipboardEvent): void {
  event.preventDefault();
  act(async () => {
    const files = await filesFromEvent(event, { handles: true, onError: tell });
    await open(files.map((file) => ({ file, handle: file.handle })));
  });
}

function showTransfer(hint: string, text: string): void {
  byId('transfer-hint').textContent = hint;
  for (const id of ['transfer-file', 'transfer-load']) byId(id).hidden = text !== '';
  transferText.value = text;
  transfer.showModal();
  transferText.select();
}

const nameOf = ({ path }: OpenDocument): string => path.split('/').pop()!;

onClick('open-files', async () => open(await openFile({ accept: ACCEPT, multiple: true })));
onClick('open-folder', async () => open(await openFile({ directory: true })));
onClick('close', () => {
  documents.splice(documents.indexOf(current!), 1);
  select(documents[0]);
});

// With a handle this overwrites the file. Without one it is a download.
onClick('save-text', async () => {
  const document = current as TextDocument;
  const { name, status } = await save(contentOf(document), nameOf(document), {
    handle: document.handle,
  });
  tell(`${status === 'saved' ? 'Saved' : 'Downloading'} ${name}, in UTF-8.`);
});
onClick('save-word', () => {
  const document = current as TextDocument;
  const title = nameOf(document).replace(/\.[^.]*$/, '');
  const { outerHTML } = tableOf(document) ?? element('pre', document.text);
  return save(toWordDocument(outerHTML, { title }), `${title}.doc`);
});
onClick('save-zip', () => {
  if (!documents.length) return tell('Open a file first.');
  const entries = documents.map((document) => ({ name: document.path, data: contentOf(document) }));
  return saveZip(entries, 'workbench.zip');
});

onClick('save-state', async () => {
  const json = await writeState(documents);
  await save(json, 'workbench.json', {
    fallback: () => showTransfer('Files cannot be saved here. Copy this text, and keep it.', json),
  });
});
onClick('load-state', () => showTransfer('Pick a saved state, or paste one that you copied.', ''));
onClick('transfer-file', async () => {
  const [file] = await pickFiles({ accept: '.json' });
  transfer.close();
  add(await readState(file!));
});
onClick('transfer-load', async () => {
  transfer.close();
  add(await readState(createBlob([transferText.value])));
});

editor.oninput = () => {
  edit(current as TextDocument, editor.value);
  showPreview(current);
};

// Text that is dragged or pasted is left to the text areas.
const hasFiles = (data: DataTransfer | null): boolean => !!data?.types.includes('Files');
const markDragging = (on: boolean): void => void document.body.classList.toggle('dragging', on);

addEventListener('dragover', (event) => {
  if (!hasFiles(event.dataTransfer)) return;
  event.preventDefault();
  markDragging(true);
});
addEventListener('dragleave', () => markDragging(false));
addEventListener('drop', (event) => {
  markDragging(false);
  if (hasFiles(event.dataTransfer)) openFrom(event);
});
addEventListener('paste', (event) => {
  if (hasFiles(event.clipboardData)) openFrom(event);
});

setInterval(showObjectURLs, 500);
