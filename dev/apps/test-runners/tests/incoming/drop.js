import { filesFromEvent } from 'blobwright';
import { dropFiles, pasteFiles } from 'blobwright/testing';
import { mocks } from '../support.js';
import chromium from './chromium.json';
import { DROPS, FILES, PASTES, record } from './recorder.js';

const fileAt = (path) => new File([FILES[path]?.[0] ?? ''], path, { type: FILES[path]?.[1] });

test.each(Object.keys(DROPS))('a drop on %s is as in Chromium', async (scene) => {
  const { zone, finish } = record(DROPS[scene]);
  const paths = Object.keys(FILES).filter((path) => DROPS[scene][2].includes(path.split('/')[0]));
  const wasDropped = await dropFiles(zone, paths.map(fileAt));
  const expected = chromium.drops[scene];
  expect(await finish()).toEqual(expected);
  expect(wasDropped).toBe(expected.some((line) => line.startsWith('drop:')));
});

test.each(Object.keys(PASTES))('a paste into %s is as in Chromium', async (scene) => {
  const { zone, finish } = record(PASTES[scene]);
  await pasteFiles(zone, new File(['png'], 'image.png', { type: 'image/png' }));
  expect(await finish()).toEqual(chromium.pastes[scene]);
});

/** Drops files on a zone, and gives what `read` made of the event. */
async function dropAndRead(files, read) {
  const zone = document.body.appendChild(document.createElement('div'));
  let result;
  zone.addEventListener('dragover', (event) => event.preventDefault());
  zone.addEventListener('drop', (event) => (result = read(event)));
  await dropFiles(zone, files);
  return result;
}

describe('dropFiles', () => {
  test("hands over the test's own Files, in a FileList that an input takes", async () => {
    const file = fileAt('a.txt');
    const input = Object.assign(document.createElement('input'), { type: 'file' });
    const transfer = await dropAndRead(file, ({ dataTransfer }) => {
      input.files = dataTransfer.files;
      return dataTransfer;
    });
    expect([input.files[0] === file, transfer instanceof DataTransfer]).toEqual([true, true]);
  });

  test('takes a path from the name, relativePath or webkitRelativePath, under fake timers', async () => {
    mocks.useFakeTimers();
    const withPath = (key, value) =>
      Object.defineProperty(fileAt(value.slice(2)), key, { value, configurable: true });
    const files = [
      fileAt('x/a'),
      withPath('relativePath', 'x/b'),
      withPath('webkitRelativePath', 'y/c'),
    ];
    const found = await dropAndRead(files, filesFromEvent);
    expect(found.map(({ name, relativePath }) => `${name} ${relativePath}`)).toEqual([
      'a x/a',
      'b x/b',
      'c y/c',
    ]);
  });

  test('lists a large folder 100 entries at a time', async () => {
    const files = Array.from({ length: 250 }, (_, index) => fileAt(`many/${index}`));
    const folder = await dropAndRead(files, (event) =>
      event.dataTransfer.items[0].webkitGetAsEntry(),
    );
    const reader = folder.createReader();
    const sizes = [];
    while (sizes.at(-1) !== 0)
      sizes.push((await new Promise((done) => reader.readEntries(done))).length);
    expect(sizes).toEqual([100, 100, 50, 0]);
  });

  test('has entries that find each other', async () => {
    const folder = await dropAndRead([fileAt('x/y/a')], (event) =>
      event.dataTransfer.items[0].webkitGetAsEntry(),
    );
    const get = (method, path) =>
      new Promise((...callbacks) => folder[method](path, {}, ...callbacks));
    expect((await get('getFile', '../x/y/a')).fullPath).toBe('/x/y/a');
    await expect(get('getDirectory', '/x/y/a')).rejects.toMatchObject({
      name: 'TypeMismatchError',
    });
    await expect(get('getFile', 'b')).rejects.toMatchObject({ name: 'NotFoundError' });
  });

  test('reaches a listener on the window', async () => {
    const onDragOver = mocks.fn();
    window.addEventListener('dragover', onDragOver, { once: true });
    await dropFiles(window, fileAt('a.txt'));
    expect(onDragOver).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['no target', () => [null, fileAt('a')], /target must be/],
    ['no files', () => [document.body, []], /at least one/],
    ['a Blob', () => [document.body, [new Blob([])]], /File with a name/],
    ['a path', () => [document.body, 'a.txt'], /File with a name/],
    [
      'a file and a folder of one name',
      () => [document.body, [fileAt('x'), fileAt('x/a')]],
      /path "x"/,
    ],
    ['one path twice', () => [document.body, [fileAt('x/a'), fileAt('x/a')]], /path "x\/a"/],
  ])('refuses %s', async (_, args, message) => {
    await expect(dropFiles(...args())).rejects.toThrow(message);
  });
});
