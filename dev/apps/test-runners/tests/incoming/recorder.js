// Writes down what a page sees of a drop or a paste. The same code watches real ones in Chromium,
// which gives chromium.json, and `dropFiles` and `pasteFiles` in each test runner.

/** The content and type of each dropped file, by path. */
export const FILES = {
  'a.txt': ['hello', 'text/plain'],
  'b.txt': ['world', 'text/plain'],
  'album/b.csv': ['1,2', 'text/csv'],
  'album/2024/c.png': ['not a picture', 'image/png'],
};

const cancel = (event) => event.preventDefault();
const allow = (effect) => (event) => {
  event.preventDefault();
  event.dataTransfer.dropEffect = effect;
};

/** Each scene has an element, its listeners, and the files or folders that are dropped on it. */
export const DROPS = {
  'a zone': ['<div>', { dragenter: cancel, dragover: cancel, drop: cancel }, ['a.txt', 'album']],
  'a zone that cancels only dragover': ['<div>', { dragover: cancel, drop: cancel }, ['a.txt']],
  'a zone that cancels only dragenter': ['<div>', { dragenter: cancel, drop: cancel }, ['a.txt']],
  'a zone that asks for a link': ['<div>', { dragover: allow('link'), drop: cancel }, ['a.txt']],
  'a zone that refuses': ['<div>', { dragover: allow('none'), drop: cancel }, ['a.txt']],
  'an editor': ['<div contenteditable>', { drop: cancel }, ['a.txt']],
  'a textarea': ['<textarea>', { drop: cancel }, ['a.txt']],
  'an input': ['<input type="file" multiple>', {}, ['a.txt', 'b.txt']],
  'an input that cancels drop': ['<input type="file">', { drop: cancel }, ['a.txt']],
  'an input for one file': ['<input type="file">', {}, ['a.txt', 'b.txt']],
  'a disabled input': ['<input type="file" disabled>', {}, ['a.txt']],
  'an input in a disabled fieldset': ['<fieldset disabled><input type="file">', {}, ['a.txt']],
};

/** What is pasted is always one picture, named image.png. */
export const PASTES = {
  'a zone': ['<div tabindex="0">', {}],
  'an editor': ['<div contenteditable>', {}],
  'an editor that cancels paste': ['<div contenteditable>', { paste: cancel }],
  'an editor that cancels beforeinput': ['<div contenteditable>', { beforeinput: cancel }],
  'a textarea': ['<textarea>', {}],
};

const EVENTS = 'dragenter dragover dragleave drop paste beforeinput input change'.split(' ');
const FLAGS = ['bubbles', 'cancelable', 'composed'];

const list = (values, describe) => `[${Array.from(values, describe).join(', ')}]`;
const describeFile = (file) => (file ? `${file.name} (${file.type})` : 'no file');
const describeItem = (item) => `${item.kind}/${item.type}/${describeFile(item.getAsFile())}`;

function describeTransfer({ types, items, files }) {
  return `types [${types}] items ${list(items, describeItem)} files ${list(files, describeFile)}`;
}

async function describeEntry(entry) {
  const { name, fullPath } = entry;
  if (entry.isFile) {
    const file = await new Promise((resolve) => entry.file(resolve));
    return `${name} at ${fullPath} is ${describeFile(file)}: ${await file.text()}`;
  }
  const reader = entry.createReader();
  const readBatch = () => new Promise((resolve) => reader.readEntries(resolve));
  const children = await Promise.all((await readBatch()).map(describeEntry));
  return `${name} at ${fullPath} holds [${children.sort().join(', ')}], then [${await readBatch()}]`;
}

async function describeHandle(handle) {
  if (handle.kind === 'file') return `${handle.name}: ${await (await handle.getFile()).text()}`;
  const children = [];
  for await (const child of handle.values()) children.push(await describeHandle(child));
  return `${handle.name} holds [${children.sort().join(', ')}]`;
}

function isListed(object, value) {
  for (const key in object) if (object[key] === value) return true;
  return false;
}

/** What an app can still read if it keeps things from a drop. */
function keep(transfer) {
  const { files } = transfer;
  const items = Array.from(transfer.items);
  const entries = items.map((item) => item.webkitGetAsEntry());
  const handles = items.map((item) => item.getAsFileSystemHandle());
  const afterMicrotask = Promise.resolve().then(() => describeTransfer(transfer));
  return async () => [
    `after a microtask: ${await afterMicrotask}`,
    `kept files: ${list(files, describeFile)}`,
    `kept items: ${list(items, describeItem)}`,
    `kept transfer: ${describeTransfer(transfer)}`,
    ...(await Promise.all(entries.map(describeEntry))).map((text) => `entry: ${text}`),
    ...(await Promise.all((await Promise.all(handles)).map(describeHandle))).map(
      (text) => `handle: ${text}`,
    ),
  ];
}

/** Puts a scene's element on the page. `finish` gives the lines of the record. */
export function record([html, listeners]) {
  document.body.innerHTML = html;
  const zone = document.body.querySelector(':not(fieldset)');
  zone.style.cssText = 'position: fixed; top: 0; left: 0; width: 100px; height: 100px';
  const lines = [];
  let describeKept;

  function onEvent(event) {
    const Class = [DragEvent, ClipboardEvent, InputEvent, Event].find(
      (one) => event instanceof one,
    );
    const transfer = event.dataTransfer ?? event.clipboardData;
    let line = `${event.type}: ${Class.name} ${FLAGS.filter((flag) => event[flag]).join(' ')}`;
    if (transfer)
      line += ` ${transfer.dropEffect}/${transfer.effectAllowed} ${describeTransfer(transfer)}`;
    else if (zone.files) line += ` input.files ${list(zone.files, describeFile)}`;
    if (transfer && !isListed(event, transfer)) line += ' hidden from for…in';
    if (event.type === 'paste') line += ` entry ${transfer.items[0].webkitGetAsEntry()}`;
    // A browser repeats dragover for as long as the pointer rests.
    if (line !== lines.at(-1)) lines.push(line);
    if (event.type === 'drop') describeKept = keep(transfer);
    listeners[event.type]?.(event);
  }
  for (const type of EVENTS) zone.addEventListener(type, onEvent);

  return { zone, finish: async () => [...lines, ...((await describeKept?.()) ?? [])] };
}
