// The libraries are unchanged, and nothing here is mocked.
import { act, cleanup, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { captureDownloads, chooseFiles, dropFiles, pasteFiles } from 'blobwright/testing';
import { directoryOpen, fileOpen, fileSave } from 'browser-fs-access';
import { createElement } from 'react';
import { Gallery } from '../../src/gallery.js';
import { afterTest } from '../support.js';

const picture = (path) => new File(['png'], path, { type: 'image/png' });
const notes = (path = 'notes.txt') => new File(['hi'], path, { type: 'text/plain' });

const shows = (text) =>
  waitFor(() => expect(screen.getByRole('status').textContent).toEqual(text), { timeout: 10_000 });

describe('react-dropzone', () => {
  function renderZone(options) {
    render(createElement(Gallery, options));
    afterTest(cleanup);
    return screen.getByText('Add pictures');
  }

  test('takes a drop of files and folders', async () => {
    const zone = renderZone();
    await act(() => dropFiles(zone, [picture('a.png'), picture('album/2024/b.png'), notes()]));
    await waitFor(() => expect(zone.textContent).toBe('Add pictures'));
    await shows(
      expect.stringMatching(
        /a.png: 3 bytes; \/album\/2024\/b.png: 3 bytes; notes.txt: no picture$/,
      ),
    );
  });

  test('takes no drop while it is disabled', async () => {
    const zone = renderZone({ disabled: true });
    await act(() => dropFiles(zone, picture('a.png')));
    await shows('');
  });

  test('takes a paste', async () => {
    const zone = renderZone();
    await act(() => pasteFiles(zone, picture('image.png')));
    await shows('./image.png: 3 bytes');
  });

  test.each([false, true])('takes a choice, with useFsAccessApi %s', async (useFsAccessApi) => {
    const zone = renderZone({ useFsAccessApi });
    chooseFiles([picture('a.png'), picture('b.png')]);
    await userEvent.click(zone);
    await shows('./a.png: 3 bytes; ./b.png: 3 bytes');
  });
});

describe('browser-fs-access', () => {
  test('opens a file and saves it', async () => {
    const downloads = captureDownloads();
    afterTest(downloads.stop);
    chooseFiles(notes());
    const file = await fileOpen({ extensions: ['.txt'] });
    await fileSave(new Blob([await file.text(), '!']), { fileName: file.name }, file.handle);
    const saved = await downloads.next();
    expect([saved.name, await saved.text()]).toEqual(['notes.txt', 'hi!']);
  });

  test('opens a folder', async () => {
    chooseFiles([notes('album/2024/b.txt'), notes('album/a.txt')]);
    const files = await directoryOpen({ recursive: true });
    expect(files.map((file) => file.webkitRelativePath)).toEqual([
      'album/2024/b.txt',
      'album/a.txt',
    ]);
  });

  test('is cancelled', async () => {
    chooseFiles(null);
    await expect(fileOpen()).rejects.toMatchObject({ name: 'AbortError' });
  });
});

test("an input's onChange in React gets a choice and a drop", async () => {
  const names = [];
  const onChange = ({ target }) => names.push(target.files[0].name);
  render(createElement('input', { type: 'file', 'aria-label': 'File', onChange }));
  afterTest(cleanup);
  chooseFiles(notes());
  await userEvent.click(screen.getByLabelText('File'));
  await waitFor(() => expect(names).toEqual(['notes.txt']));
  await dropFiles(screen.getByLabelText('File'), picture('a.png'));
  expect(names).toEqual(['notes.txt', 'a.png']);
});
