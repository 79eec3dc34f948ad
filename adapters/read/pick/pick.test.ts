import { Window } from 'happy-dom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { filesFromEvent } from './files-from-event.ts';
import { openFile } from './open-file.ts';

afterEach(() => vi.unstubAllGlobals());

test("filesFromEvent takes `files` where `items` is empty, as after Testing Library's drop", async () => {
  const { DataTransfer, File } = new Window();
  const file = new File(['a'], 'a.txt');
  // What `fireEvent.drop(element, { dataTransfer: { files } })` does.
  const dataTransfer = Object.defineProperty(new DataTransfer(), 'files', { value: [file] });
  const files = await filesFromEvent({ dataTransfer, target: null });
  expect([files.length, files[0] === file]).toEqual([1, true]);
});

test.for([
  ['without the option', {}, true],
  ['in an insecure context', { handles: true }, false],
])('filesFromEvent asks for no handle %s', async ([, options, isSecureContext]) => {
  vi.stubGlobal('isSecureContext', isSecureContext);
  const item = { kind: 'file', getAsFile: () => new File([], 'a'), getAsFileSystemHandle: vi.fn() };
  expect(await filesFromEvent({ dataTransfer: { items: [item] } }, options)).toHaveLength(1);
  expect(item.getAsFileSystemHandle).not.toHaveBeenCalled();
});

test('filesFromEvent loses no file quietly', async () => {
  const dataTransfer = { items: [{ kind: 'file', getAsFile: () => null }] };
  await expect(filesFromEvent({ dataTransfer })).rejects.toHaveProperty('name', 'NotReadableError');
  const late = { dataTransfer: { items: [], files: [], types: [] }, target: {}, eventPhase: 0 };
  await expect(filesFromEvent(late)).rejects.toThrow('before the listener awaits');
  expect(await filesFromEvent({ ...late, eventPhase: 2 })).toEqual([]);
});

describe('openFile, with an emulated picker', () => {
  const handleOf = (name) => ({ kind: 'file', name, getFile: async () => new File([], name) });

  test('gives one file with its handle, or an array for `multiple`', async () => {
    const handles = [handleOf('a.md'), handleOf('b.md')];
    vi.stubGlobal('showOpenFilePicker', async ({ multiple }) => handles.slice(0, multiple ? 2 : 1));
    const { file, handle } = await openFile();
    expect([file.relativePath, handle]).toEqual(['a.md', handles[0]]);
    expect((await openFile({ multiple: true })).map(({ handle }) => handle)).toEqual(handles);
  });

  test.for([
    [undefined, []],
    ['.md,*/*', []],
    ['.MD,image/*,.txt', [{ accept: { '*/*': ['.md', '.txt'], 'image/*': [] } }]],
  ])('passes the accept %j as types', async ([accept, types]) => {
    const picker = vi.fn(async () => [handleOf('a.md')]);
    vi.stubGlobal('showOpenFilePicker', picker);
    await openFile({ accept });
    expect(picker).toHaveBeenCalledWith({ types });
  });

  test('passes on the options of the dialog, with `accept` as the first group', async () => {
    const picker = vi.fn(async () => [handleOf('a.md')]);
    vi.stubGlobal('showOpenFilePicker', picker);
    const options = { id: 'a', startIn: 'music', excludeAcceptAllOption: true };
    const images = { description: 'Images', accept: { 'image/*': ['.png'] } };
    await openFile({ ...options, accept: '.md', description: 'Notes', types: [images] });
    const types = [{ description: 'Notes', accept: { '*/*': ['.md'] } }, images];
    expect(picker).toHaveBeenCalledWith({ ...options, types });
  });

  test("gives a folder's handle, and does not walk what is skipped", async () => {
    const folderOf = (name, ...all) => ({
      kind: 'directory',
      name,
      values: vi.fn(() => all.values()),
    });
    const skipped = folderOf('node_modules', handleOf('big.js'));
    const src = folderOf('src', handleOf('a.js'), skipped);
    const app = folderOf('app', src);
    vi.stubGlobal('showDirectoryPicker', async ({ mode }) => mode === 'readwrite' && app);
    const skipDirectory = ({ relativePath }) => relativePath === 'app/src/node_modules';
    const opened = await openFile({ directory: true, mode: 'readwrite', skipDirectory });
    expect(opened).toMatchObject([
      { file: { relativePath: 'app/src/a.js' }, directoryHandle: src },
    ]);
    expect([opened.handle, skipped.values.mock.calls]).toEqual([app, []]);
  });

  test('rejects on abort while the dialog is open', async () => {
    vi.stubGlobal('showOpenFilePicker', () => new Promise(() => {}));
    const controller = new AbortController();
    const opening = openFile({ signal: controller.signal });
    controller.abort();
    await expect(opening).rejects.toBe(controller.signal.reason);
  });
});

test("filesFromEvent makes a plain array of happy-dom's FileList", async () => {
  const { File, FileList } = new Window();
  const files = await filesFromEvent({ target: { files: FileList.of(new File([], 'a')) } });
  expect([files.constructor, files.length]).toEqual([Array, 1]);
});
