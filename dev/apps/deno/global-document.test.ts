import { window } from './global-document.ts';
import assert from 'node:assert/strict';
import { pickFiles, save } from 'blobwright';
import { captureDownloads, chooseFiles, dropFiles } from 'blobwright/testing';

// This comes first, since a capture gives the window the polyfills.
Deno.test("Deno's File is dropped on an input", async () => {
  const input = Object.assign(window.document.createElement('input'), { type: 'file' });
  input.webkitdirectory = true;
  await dropFiles(input, new File(['Zoë'], 'may/a.txt'));
  assert.deepEqual([input.files[0].name, await input.files[0].text()], ['a.txt', 'Zoë']);
});

Deno.test("Deno's File is chosen, saved and captured", async () => {
  using downloads = captureDownloads({ scope: window });
  chooseFiles(new File(['Zoë'], 'a.txt'));
  const [file] = await pickFiles();
  await save(file);
  const saved = await downloads.next();
  assert.deepEqual([saved.name, await saved.text()], ['a.txt', 'Zoë']);
});
