// A FileList, and the parts of HTML that give or take one.
import { defineCase } from '../kit/define.ts';
import { firstOf } from '../kit/events.ts';
import { textIn } from '../kit/read-back.ts';
import { AWKWARD_NAME } from '../kit/samples.ts';
import type { CaseContext, Need } from '../kit/types.ts';
import { messageChannel } from './channels.ts';
import {
  about,
  addElement,
  HTML,
  inPage,
  outcomeOf,
  skipWithout,
  skipInProfile,
} from './common.ts';
import { pick, pickInput } from './pick-one.ts';

const ENTRIES = 'https://wicg.github.io/entries-api/#';

// Not in alphabetical order. Each file holds its own name.
const NAMES = ['b.txt', 'c.txt', 'a.txt'];
const namesIn = (files: ArrayLike<File>): string[] =>
  [].map.call(files, (file: File) => file.name) as string[];

const pickAll = (t: CaseContext): Promise<HTMLInputElement> =>
  pickInput(t, ...NAMES.map((name) => ({ name, bytes: name })));

function transferAll(): DataTransfer {
  const transfer = new DataTransfer();
  for (const name of NAMES) transfer.items.add(new File([name], name, { type: 'a/b' }));
  return transfer;
}

/** Everything that gives a FileList. */
const SOURCES: [
  name: string,
  needs: Need[],
  get: (t: CaseContext) => FileList | Promise<FileList>,
][] = [
  ['an-input', ['uploads'], (t) => pickAll(t).then((input) => input.files!)],
  ['a-data-transfer', ['data-transfer'], () => transferAll().files],
  [
    'a-message',
    ['uploads', 'message-channel'],
    (t) => pickAll(t).then((input) => messageChannel.clone(t, input.files!)),
  ],
];

SOURCES.forEach(([source, needs, get]) => {
  defineCase(
    `file.list/holds-the-files-of-${source}`,
    inPage('filelist-section', ...needs),
    async (t) => {
      skipInProfile(t);
      const files = await get(t);
      t.equal([files instanceof FileList, Array.isArray(files)], [true, false], 'its class');
      t.equal([files.length, namesIn(files)], [3, NAMES]);
      t.equal(await textIn(files[2]!), NAMES[2], 'the content of the last');
      const indexes = [0, 2, '1', 1.9, 3] as number[];
      t.equal(
        indexes.map((index) => files.item(index)),
        [files[0], files[2], files[1], files[1], null],
        'item()',
      );
      t.equal([files[3], 2 in files, 3 in files], [undefined, true, false], 'its indexes');
      outcomeOf(() => (files[0] = files[1]!));
      t.equal(namesIn(files), NAMES, 'after an assignment');
    },
  );
});

defineCase('file.list/is-iterable', inPage('filelist-section', 'uploads'), async (t) => {
  skipInProfile(t);
  skipWithout(t, 'iterators', t.scope.Symbol?.iterator && Array.from);
  const files = (await pickAll(t)).files!;
  // Without the wrapper, `Array.from` would fall back on the indexes.
  t.equal(namesIn(Array.from({ [Symbol.iterator]: () => files[Symbol.iterator]() })), NAMES);
});

const inputFiles = about(HTML + 'input.html#dom-input-files', 'document');
const picking = about(HTML + 'input.html#file-upload-state-(type=file)', 'uploads');

defineCase('file.list/is-empty-in-a-new-input', inputFiles, (t) => {
  const input = addElement(t, 'input', { type: 'file' });
  t.equal([input.files!.length, input.files!.item(0), input.value], [0, null, '']);
  t.ok(input.files === input.files, 'each look gives the same list');
  t.equal(addElement(t, 'input').files, null, 'the files of a text input');
});

defineCase('file.list/is-emptied-by-value-and-by-reset', picking, async (t) => {
  skipInProfile(t);
  const input = await pickAll(t);
  const file = input.files![0]!;
  t.equal(input.value, 'C:\\fakepath\\b.txt');
  input.value = '';
  t.equal([input.files!.length, await textIn(file)], [0, 'b.txt'], 'after the value is cleared');
  await t.host.upload(input, [{ name: 'a.txt', bytes: 'a' }]);
  t.equal(namesIn(input.files!), ['a.txt'], 'the next pick');
  input.form!.reset();
  t.equal(input.files!.length, 0, 'after a reset');
});

defineCase('file.list/describes-each-picked-file', inPage('file-section', 'uploads'), async (t) => {
  skipInProfile(t);
  const names = ['A.PNG', 'b', AWKWARD_NAME];
  const files = await pick(t, ...names.map((name) => ({ name, bytes: 'é' })));
  t.equal([namesIn(files), files[0]!.type, files[2]!.size], [names, 'image/png', 2]);
});

const transferring = about(HTML + 'dnd.html#the-datatransferitemlist-interface', 'data-transfer');

defineCase('file.list/follows-the-items-of-a-data-transfer', transferring, async (t) => {
  skipInProfile(t);
  const transfer = transferAll();
  const { items } = transfer;
  const text = items.add('text', 'text/plain')!;
  const item = items[0]!;
  t.equal([item.kind, item.type, text.getAsFile()], ['file', 'a/b', null]);
  const file = item.getAsFile()!;
  t.equal([file.name, file.type, await textIn(file)], ['b.txt', 'a/b', 'b.txt']);
  t.equal(transfer.files.item(-1), null, 'a negative index');
  items.remove(1);
  t.equal(namesIn(transfer.files), ['b.txt', 'a.txt'], 'after a removal');
  items.clear();
  t.equal(transfer.files.length, 0, 'after clear()');
});

defineCase('file.list/gains-an-item-for-every-added-file', transferring, (t) => {
  skipInProfile(t);
  const transfer = new DataTransfer();
  const file = new File(['1'], 'a');
  for (const added of [file, file, new File(['2'], 'a'), new File([], 'b')]) {
    transfer.items.add(added);
  }
  t.equal([transfer.items.length, namesIn(transfer.files)], [4, ['a', 'a', 'a', 'b']]);
});

defineCase(
  'file.list/is-set-by-a-script-without-events',
  about(HTML + 'input.html#dom-input-files', 'data-transfer'),
  async (t) => {
    skipInProfile(t);
    const input = addElement(t, 'input', { type: 'file' });
    const events: string[] = [];
    input.oninput = input.onchange = ({ type }) => events.push(type);
    input.files = transferAll().files;
    t.equal([namesIn(input.files), input.value], [NAMES, 'C:\\fakepath\\b.txt']);
    t.throws(() => (input.value = 'a.txt'), 'InvalidStateError', 'a path as the value');
    input.value = '';
    // A read takes some tasks, in which a queued event would fire.
    await textIn(new Blob(['a']));
    t.equal(events, []);
  },
);

defineCase(
  'file.list/gives-no-path-outside-a-folder',
  about(ENTRIES + 'dom-file-webkitrelativepath', 'uploads'),
  async (t) => {
    skipInProfile(t);
    skipWithout(t, 'webkitdirectory', 'webkitdirectory' in document.createElement('input'));
    const [picked] = await pick(t, { name: 'a.txt', bytes: 'a' });
    t.equal([picked!.webkitRelativePath, new File([], 'a/b').webkitRelativePath], ['', '']);
  },
);

const FOLDER = ['trip/a.txt', 'trip/more/b.txt'].map((name) => ({ name, bytes: name }));
const withFolders = about(ENTRIES + 'html-forms', 'drops');

defineCase('file.list/gives-the-paths-inside-a-folder', withFolders, async (t) => {
  skipInProfile(t);
  const input = addElement(t, 'input', { type: 'file', webkitdirectory: true });
  await Promise.all([firstOf(input, 'change'), t.host.upload(input, FOLDER)]);
  const files: File[] = [].slice.call(input.files);
  const paths = files.map((file) => file.webkitRelativePath);
  t.equal(await Promise.all(files.map(textIn)), paths, 'the content of each');
  t.equal(paths.sort(), ['trip/a.txt', 'trip/more/b.txt']);
});

defineCase('file.list/gives-the-entries-of-a-drop', withFolders, async (t) => {
  skipInProfile(t);
  const zone = addElement(t, 'p', { textContent: 'Drop here', ondragover: () => false });
  const dropped = new Promise<[File, FileSystemEntry]>((resolve) => {
    zone.ondrop = (event) => {
      event.preventDefault();
      const { files, items } = event.dataTransfer!;
      resolve([files[0]!, items[1]!.webkitGetAsEntry()!]);
    };
  });
  await t.host.drop(zone, [{ name: 'loose.txt', bytes: 'é' }, ...FOLDER]);
  const [loose, folder] = await dropped;
  t.equal([loose instanceof File, loose.name, await loose.text()], [true, 'loose.txt', 'é']);
  const inner = await new Promise<File>((resolve, reject) => {
    const read = (entry: FileSystemEntry): void =>
      (entry as FileSystemFileEntry).file(resolve, reject);
    (folder as FileSystemDirectoryEntry).getFile('more/b.txt', {}, read, reject);
  });
  t.equal([inner instanceof File, await textIn(inner)], [true, 'trip/more/b.txt']);
});
