import { listObjectURLs, objectURL, type ObjectURL } from 'blobwright';
import type { OpenDocument } from './documents.ts';
import { byId, element } from './dom.ts';
import { tableOf } from './table.ts';

const PREVIEW_ROWS = 200;

let imageURL: ObjectURL | undefined;

export function showList(
  documents: OpenDocument[],
  current: OpenDocument | undefined,
  select: (document: OpenDocument) => void,
): void {
  byId('files').replaceChildren();
  for (const document of documents) {
    const button = element('button', document.path);
    button.setAttribute('aria-current', String(document === current));
    button.onclick = () => select(document);
    byId('files').append(element('li', button));
  }
}

export function showDocument(document: OpenDocument | undefined): void {
  const text = document && 'text' in document ? document.text : undefined;
  byId('title').textContent = document?.path ?? 'Open some text, a CSV table or an image';
  byId<HTMLTextAreaElement>('editor').value = text ?? '';
  for (const id of ['editor', 'save-text', 'save-word']) byId(id).hidden = text === undefined;
  byId('close').hidden = !document;
  showPreview(document);
}

export function showPreview(document: OpenDocument | undefined): void {
  imageURL?.revoke();
  byId('preview').replaceChildren();
  if (document && 'image' in document) {
    imageURL = objectURL(document.image);
    byId('preview').append(
      Object.assign(element('img'), { src: imageURL.url, alt: document.path }),
    );
  } else if (document) {
    byId('preview').append(tableOf(document, PREVIEW_ROWS) ?? '');
  }
  showObjectURLs();
}

export function showObjectURLs(): void {
  const items = listObjectURLs().map(({ url, type, size, age }) =>
    element(
      'li',
      `${type || 'no type'} · ${size} bytes · ${Math.floor(age / 1000)} s`,
      element('small', url),
    ),
  );
  byId('urls').replaceChildren(...items);
}
