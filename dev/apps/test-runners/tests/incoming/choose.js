import userEvent from '@testing-library/user-event';
import { pickFiles } from 'blobwright';
import { chooseFiles } from 'blobwright/testing';
import { afterTest, dueTimers, mocks, testExcept } from '../support.js';

const file = (name = 'a.txt') => new File([name], name);

const testPicker = testExcept({ 'vitest-firefox': 'Firefox has no such picker' });

/** A file input in a label, and the events that it gets. */
function createInput({ attached = true, ...properties } = {}) {
  const label = document.createElement('label');
  const input = Object.assign(document.createElement('input'), { type: 'file' }, properties);
  if (attached) document.body.appendChild(label).append(input);
  const events = [];
  for (const type of ['input', 'change', 'cancel'])
    input.addEventListener(type, () => events.push(type));
  return { input, label, events };
}

describe('chooseFiles', () => {
  test.each([
    ['click()', {}, ({ input }) => input.click()],
    ['click() while detached', { attached: false }, ({ input }) => input.click()],
    [
      'a click event while detached',
      { attached: false },
      ({ input }) => input.dispatchEvent(new MouseEvent('click', { cancelable: true })),
    ],
    ['its label', {}, ({ label }) => label.click()],
    [
      'its label in a shadow root',
      {},
      ({ label }) => {
        document.body
          .appendChild(document.createElement('div'))
          .attachShadow({ mode: 'open' })
          .append(label);
        label.click();
      },
    ],
    ['user-event', {}, ({ input }) => userEvent.click(input)],
    ['showPicker()', { attached: false }, ({ input }) => input.showPicker()],
  ])('answers an input that is opened by %s', async (_, options, open) => {
    const parts = createInput(options);
    const chosen = file();
    const choice = chooseFiles(chosen);
    await open(parts);
    await dueTimers();
    expect([parts.events, choice.used]).toEqual([['input', 'change'], true]);
    expect(parts.input.files).toBeInstanceOf(FileList);
    expect([parts.input.files.length, parts.input.files[0] === chosen]).toEqual([1, true]);
  });

  test('cancels on null, and on the same file again until the input is reset', async () => {
    const { input, events } = createInput();
    const chosen = file();
    async function open(files) {
      chooseFiles(files);
      input.click();
      await dueTimers();
      return events.splice(0).pop();
    }
    expect([await open(null), await open(chosen), await open(chosen)]).toEqual([
      'cancel',
      'change',
      'cancel',
    ]);
    input.value = '';
    expect(await open(chosen)).toBe('change');
  });

  test('is not used up by a cancelled click or a disabled input', async () => {
    const choice = chooseFiles(file());
    afterTest(choice.stop);
    const { input, label, events } = createInput();
    label.addEventListener('click', (event) => event.preventDefault());
    input.click();
    createInput({ disabled: true }).input.click();
    await dueTimers();
    expect([choice.used, events]).toEqual([false, []]);
  });

  test('replaces an unused answer, and leaves nothing behind', async () => {
    const members = () => [
      HTMLInputElement.prototype.click,
      HTMLInputElement.prototype.showPicker,
      window.showOpenFilePicker,
    ];
    const before = members();
    const unused = chooseFiles(file('old.txt'));
    chooseFiles(file('new.txt'));
    expect((await pickFiles())[0].name).toBe('new.txt');
    expect([unused.used, members()]).toEqual([false, before]);
  });

  test('answers pickFiles with a folder, under fake timers', async () => {
    mocks.useFakeTimers();
    chooseFiles([file('album/a.txt'), file('album/2024/b.txt')]);
    const picked = await pickFiles({ directory: true });
    expect(picked.map(({ relativePath }) => relativePath)).toEqual([
      'album/a.txt',
      'album/2024/b.txt',
    ]);
  });

  test('follows an upload by user-event', async () => {
    const { input } = createInput();
    await userEvent.upload(input, file('old.txt'));
    chooseFiles(file('new.txt'));
    input.click();
    await dueTimers();
    expect(input.files[0].name).toBe('new.txt');
  });

  testPicker('answers showOpenFilePicker with handles that can be written', async () => {
    chooseFiles([file(), file('b.txt')]);
    const [, handle] = await window.showOpenFilePicker({ multiple: true });
    expect([handle.kind, handle.name, await (await handle.getFile()).text()]).toEqual([
      'file',
      'b.txt',
      'b.txt',
    ]);
    const writable = await handle.createWritable();
    await writable.write('edited');
    await writable.close();
    expect(await (await handle.getFile()).text()).toBe('edited');
  });

  testPicker('answers showDirectoryPicker', async () => {
    chooseFiles([file('album/2024/b.txt')]);
    const album = await window.showDirectoryPicker();
    expect((await (await album.getDirectoryHandle('2024')).getFileHandle('b.txt')).name).toBe(
      'b.txt',
    );
    await expect(album.getFileHandle('c.txt')).rejects.toMatchObject({ name: 'NotFoundError' });
  });

  testPicker('cancels a picker, and refuses an answer that no person could give', async () => {
    chooseFiles(null);
    await expect(window.showOpenFilePicker()).rejects.toMatchObject({ name: 'AbortError' });
    chooseFiles([file(), file()]);
    await expect(window.showOpenFilePicker()).rejects.toThrow(/takes one file, and 2/);
    chooseFiles(file());
    await expect(window.showDirectoryPicker()).rejects.toThrow(/takes one folder/);
  });
});
