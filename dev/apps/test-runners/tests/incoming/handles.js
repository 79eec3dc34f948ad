import { openFile, save } from 'blobwright';
import { captureDownloads, chooseFiles } from 'blobwright/testing';
import { afterTest, runner } from '../support.js';
import { CALLS, outcomeOf } from './calls.js';
import chromium from './chromium.json';

const album = () => [new File(['old'], 'album/a.txt'), new File([''], 'album/sub/b.txt')];

// Firefox has no pickers.
(runner === 'vitest-firefox' ? describe.skip : describe)('a stand-in', () => {
  // A browser's own `structuredClone` takes only its own handles.
  const names = Object.keys(CALLS).filter(
    (name) => !(runner === 'vitest-chromium' && /Clone/.test(name)),
  );

  test.each(names)('answers as Chromium does: %s', async (name) => {
    chooseFiles(album());
    const folder = await window.showDirectoryPicker();
    afterTest(chooseFiles(null).stop);
    afterTest(captureDownloads().stop);
    expect(await outcomeOf(name, folder)).toBe(chromium.calls[name]);
  });

  test('lets an app save a new file into the folder that it opened', async () => {
    const downloads = captureDownloads();
    afterTest(downloads.stop);
    chooseFiles(album());
    const folder = await openFile({ directory: true, mode: 'readwrite' });
    const handle = await folder.handle.getFileHandle('index.csv', { create: true });
    await save(`${folder.length}`, undefined, { handle });
    const file = await downloads.next();
    expect([file.name, await file.text()]).toEqual(['index.csv', '2']);
  });
});
