// The same calls go to the real library and to ours. The pickers are emulated.
import { afterEach, expect, test, vi } from 'vitest';

const fileHandle = (name, text = '') => ({
  kind: 'file',
  name,
  getFile: async () => new File([text], name),
  async createWritable() {
    const chunks = [];
    const write = (chunk) => void chunks.push(chunk);
    const close = async () => void (text = await new Blob(chunks).text());
    return Object.assign(new WritableStream({ write, close }), { write, close });
  },
});

const folderHandle = (name, ...children) => ({
  kind: 'directory',
  name,
  async *values() {
    yield* children;
  },
});

const PROJECT = folderHandle(
  'app',
  folderHandle('node_modules', fileHandle('big.js')),
  folderHandle('src', fileHandle('main.js')),
  fileHandle('README'),
);
const GONE = { getFile: () => Promise.reject(new DOMException('', 'NotFoundError')) };
const IMAGES = {
  description: 'Images',
  mimeTypes: ['image/png', 'image/gif'],
  extensions: ['.png'],
};
const blob = new Blob(['1,2'], { type: 'text/csv' });

const CALLS = {
  'fileOpen()': ({ fileOpen }) => fileOpen(),
  'fileOpen of several groups': ({ fileOpen }) =>
    fileOpen([
      { ...IMAGES, multiple: true, id: 'a', startIn: 'music', excludeAcceptAllOption: true },
      { extensions: ['.txt'] },
    ]),
  'directoryOpen()': ({ directoryOpen }) => directoryOpen(),
  'directoryOpen of an empty folder': ({ directoryOpen }) => directoryOpen({ id: 'empty' }),
  'directoryOpen that skips': ({ directoryOpen }) =>
    directoryOpen({
      recursive: true,
      mode: 'readwrite',
      skipDirectory: ({ kind, name }) => kind === 'directory' && name === 'node_modules',
    }),
  'fileSave of a Blob': ({ fileSave }) => fileSave(blob, { extensions: ['.csv'] }),
  'fileSave of a promise': ({ fileSave }) => fileSave(Promise.resolve(blob), { fileName: '.env' }),
  'fileSave of a Response': ({ fileSave }) => fileSave(new Response(blob), [{ id: 'a' }, IMAGES]),
  'fileSave to a handle': ({ fileSave }, shown) =>
    fileSave(blob, {}, fileHandle('old'), false, shown),
  'fileSave to a lost handle': ({ fileSave }, shown) => fileSave(blob, {}, GONE, false, shown),
  'fileSave to a lost handle, which throws': ({ fileSave }) => fileSave(blob, {}, GONE, true),
  'fileSave that is cancelled': ({ fileSave }) => fileSave(blob, { id: 'cancel' }),
};

async function describeResult(result) {
  if (Array.isArray(result)) return Promise.all(result.map(describeResult));
  const { kind, name, webkitRelativePath, handle, directoryHandle } = result;
  const text = kind === 'file' && (await (await result.getFile()).text());
  return [kind, name, text, webkitRelativePath, handle?.name, directoryHandle?.name];
}

async function load(path) {
  vi.stubGlobal('self', globalThis).stubGlobal('window', globalThis).stubGlobal('document', {});
  vi.stubGlobal('showOpenFilePicker', () => {});
  return import(path);
}

async function outcomeOf(path, call) {
  const library = await load(path);
  const seen = [];
  const answer = (method, pick) =>
    vi.stubGlobal(method, async (options) => {
      // Leave out what only repeats a default.
      seen.push(
        JSON.stringify(options, (_, value) => (value && value !== 'read' ? value : undefined)),
      );
      if (options.id === 'cancel') throw new DOMException('', 'AbortError');
      return pick(options);
    });
  answer('showOpenFilePicker', () => [fileHandle('a.png'), fileHandle('b.png')]);
  answer('showDirectoryPicker', ({ id }) => (id ? folderHandle(id) : PROJECT));
  answer('showSaveFilePicker', ({ suggestedName }) => fileHandle(suggestedName));
  const shown = ({ name }) => seen.push(`"${name}"`);
  const result = await call(library, shown).then(describeResult, ({ name }) => name);
  return { result, seen: seen.map((json) => JSON.parse(json)) };
}

afterEach(() => vi.unstubAllGlobals());

test('has the same exports', async () => {
  const namesOf = async (path) => Object.keys(await load(path)).sort();
  expect(await namesOf('./browser-fs-access.ts')).toEqual(await namesOf('browser-fs-access'));
});

test.for(Object.entries(CALLS))('%s asks and answers as in the library', async ([, call]) => {
  const expected = await outcomeOf('browser-fs-access', call);
  expect(expected.result).not.toBe('TypeError');
  expect(await outcomeOf('./browser-fs-access.ts', call)).toEqual(expected);
});
