// One table of calls. Real Chromium's answers are in chromium.json, and the stand-ins must give the same.
// Each call gets a folder that holds a.txt ("old") and sub/b.txt. The person cancels each dialog.

const textOf = async (handle) => (await handle.getFile()).text();

async function write(handle, ...chunks) {
  const writable = await handle.createWritable();
  for (const chunk of chunks) await writable.write(chunk);
  await writable.close();
  return textOf(handle);
}

const writing =
  (...chunks) =>
  async (folder) =>
    write(await folder.getFileHandle('a.txt'), ...chunks);

const readingOldFile = (read) => async (folder) => {
  const handle = await folder.getFileHandle('a.txt');
  const file = await handle.getFile();
  await write(handle, 'newer');
  return read(file);
};

const PICKER_OPTIONS = {
  'valid options': { id: 'a-1', startIn: 'music', types: [{ accept: { 'text/*': '.tar.c++' } }] },
  'an extension without its dot': { types: [{ accept: { 'text/csv': ['csv'] } }] },
  'an extension that ends in a dot': { types: [{ accept: { 'text/csv': ['.csv.'] } }] },
  'an extension with a dash': { types: [{ accept: { 'text/csv': ['.a-b'] } }] },
  'an extension of 16 characters': { types: [{ accept: { 'a/b': [`.${'a'.repeat(15)}`] } }] },
  'an extension of 17 characters': { types: [{ accept: { 'a/b': [`.${'a'.repeat(16)}`] } }] },
  'a type with parameters': { types: [{ accept: { 'text/csv;charset=utf-8': ['.csv'] } }] },
  'a type without a subtype': { types: [{ accept: { csv: ['.csv'] } }] },
  'a group without accept': { types: [{ description: 'Tables' }] },
  'no type at all': { excludeAcceptAllOption: true },
  'an id with a space': { id: 'my files' },
  'a long id': { id: 'a'.repeat(33) },
  'a path as startIn': { startIn: '/home' },
};

const pickerCalls = ['showOpenFilePicker', 'showSaveFilePicker'].flatMap((method) =>
  Object.entries(PICKER_OPTIONS).map(([name, options]) => [
    `${method} with ${name}`,
    () =>
      window[method](options).then(
        () => 'opens',
        (error) => (error.name === 'AbortError' ? 'opens' : error.name),
      ),
  ]),
);

export const CALLS = {
  ...Object.fromEntries(pickerCalls),
  'showDirectoryPicker with an unknown mode': () => window.showDirectoryPicker({ mode: 'write' }),

  'items.add(blob)': () => new DataTransfer().items.add(new Blob([])).kind,
  'items.add(text)': () => new DataTransfer().items.add('a'),
  'items.add(file, type)': () => new DataTransfer().items.add(new File([], 'a'), 'a/b').kind,
  'the entry of an added file': () =>
    new DataTransfer().items.add(new File([], 'a')).webkitGetAsEntry(),

  'write(12)': writing(12),
  'write(null)': writing(null),
  'write of data without a type': writing({ data: 'a' }),
  'write of an array': writing([1, 2]),
  'write of an unknown command': writing({ type: 'append', data: 'a' }),
  'write of a command without data': writing({ type: 'write' }),
  'write of a command with null': writing({ type: 'write', data: null }),
  'write at a position given as text': writing('abc', { type: 'write', position: '1', data: 'X' }),
  'write past the end': writing({ type: 'write', position: 2, data: 'a' }),
  'seek without a position': writing({ type: 'seek' }),
  'truncate without a size': writing({ type: 'truncate' }),
  'truncate, then write': writing('abcd', { type: 'truncate', size: '2' }, 'X'),

  'text() of the File from before a write': readingOldFile((file) => file.text()),
  'a slice of the File from before a write': readingOldFile((file) => file.slice(1).arrayBuffer()),
  async 'structuredClone of a handle'(folder) {
    const handle = await folder.getFileHandle('a.txt');
    const [clone] = structuredClone([handle]);
    return [clone === handle, await clone.isSameEntry(handle), await textOf(clone)];
  },
  async 'resolve of a file below, of itself and of its parent'(folder) {
    const sub = await folder.getDirectoryHandle('sub');
    const file = await sub.getFileHandle('b.txt');
    return Promise.all([folder.resolve(file), sub.resolve(sub), sub.resolve(folder)]);
  },
  async 'a new file in a new folder'(folder) {
    const made = await folder.getDirectoryHandle('made', { create: true });
    await write(await made.getFileHandle('c.txt', { create: true }), 'new');
    return textOf(await (await folder.getDirectoryHandle('made')).getFileHandle('c.txt'));
  },
  'getFileHandle of a missing file': (folder) => folder.getFileHandle('c.txt'),
  'getFileHandle of a folder': (folder) => folder.getFileHandle('sub', { create: true }),
  'getFileHandle of a path': (folder) => folder.getFileHandle('sub/b.txt'),
  'getDirectoryHandle of ..': (folder) => folder.getDirectoryHandle('..'),
  'removeEntry of a folder with files': (folder) => folder.removeEntry('sub'),
  async 'getFile after its folder was removed'(folder) {
    const file = await (await folder.getDirectoryHandle('sub')).getFileHandle('b.txt');
    await folder.removeEntry('sub', { recursive: true });
    return file.getFile();
  },
};

/** What a call gives as JSON, or the name of its error. */
export async function outcomeOf(name, folder) {
  try {
    return JSON.stringify(await CALLS[name](folder));
  } catch (error) {
    return error.name;
  }
}
