import { defineCase } from '../kit/define.ts';
import type { CaseContext } from '../kit/types.ts';

/** A real file handle, of the private file system, and a function that reads its file. */
async function privateFile(t: CaseContext): Promise<[FileSystemFileHandle, () => Promise<string>]> {
  if (t.profile) t.skip('It would show the behaviour of Chromium, not of the emulated browser');
  if (typeof FileSystemWritableFileStream === 'undefined')
    t.skip('The engine has no file handles that can be written');
  const root = await navigator.storage.getDirectory();
  const handle = await root.getFileHandle('to-a-handle.txt', { create: true });
  return [handle, () => handle.getFile().then((saved) => t.blobwright.readText(saved))];
}

defineCase('save/to-a-handle', { needs: ['blobwright', 'document'] }, async (t) => {
  const { createWriteStream, save } = t.blobwright;
  const [handle, content] = await privateFile(t);
  const { name, status, via } = await save('a long first text', 'other.txt', { handle });
  t.equal([name, status, via], ['to-a-handle.txt', 'saved', 'handle']);

  const patched = createWriteStream('other.txt', { handle });
  await patched.write('??c');
  await patched.write({ type: 'write', position: 0, data: 'ab' });
  await patched.close();
  t.equal(await content(), 'abc', 'the file after a shorter save');
});

defineCase('save/aborted-to-a-handle', { needs: ['blobwright', 'document'] }, async (t) => {
  const { createWriteStream, save } = t.blobwright;
  const [handle, content] = await privateFile(t);
  await save('abc', 'other.txt', { handle });

  const aborted = createWriteStream('other.txt', { handle });
  await aborted.write(new Uint8Array(5e6));
  await aborted.abort();
  t.equal(await content(), 'abc', 'the file after an aborted save');
});
