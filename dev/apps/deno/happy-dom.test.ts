/// <reference lib="dom" />
import './register-dom.ts';
import assert from 'node:assert/strict';
import { filesFromEvent, pickFiles, save } from 'blobwright';
import { blobsEqual, captureDownloads, chooseFiles, dropFiles } from 'blobwright/testing';

const table = (path = 'a.csv') => new File(['é,b'], path, { type: 'text/csv' });

Deno.test('a chosen file is saved and captured', async () => {
  using downloads = captureDownloads();
  chooseFiles(table());
  const [file] = await pickFiles();
  await save(file);
  assert.equal(blobsEqual(await downloads.next(), table()), true);
});

Deno.test('a folder is dropped', async () => {
  const zone = document.createElement('div');
  const dropped = new Promise<DragEvent>((resolve) => zone.addEventListener('drop', resolve));
  const files = dropped.then((event) => filesFromEvent(event));
  zone.addEventListener('dragover', (event) => event.preventDefault());
  await dropFiles(zone, table('may/a.csv'));
  const [file] = await files;
  assert.deepEqual([file.relativePath, await file.text()], ['may/a.csv', 'é,b']);
});
