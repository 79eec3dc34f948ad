// Downloads that use no link. These tests also run in browser mode.
import { listObjectURLs, save } from 'blobwright';
import { captureDownloads } from 'blobwright/testing';
import { dueTimers } from '../support.js';

const table = () => URL.createObjectURL(new File(['é,b'], 'a.csv', { type: 'text/csv' }));

const WAYS = {
  'window.open': () => window.open(table(), '_blank'),
  'location.href': () => (location.href = table()),
  'location.assign': () => location.assign(table()),
  async showSaveFilePicker() {
    const handle = await window.showSaveFilePicker({ suggestedName: 'a.csv' });
    const writable = await handle.createWritable();
    await writable.write(new Blob(['é,b']));
    await writable.close();
  },
};

describe('captureDownloads', () => {
  let downloads;
  beforeEach(() => void (downloads = captureDownloads()));
  afterEach(() => downloads.stop());

  test.each(Object.keys(WAYS))('sees %s, and the page stays', async (way) => {
    const page = location.href;
    await WAYS[way]();
    const file = await downloads.next();
    await dueTimers();
    expect([file.name, file.type, await file.text()]).toEqual(['a.csv', 'text/csv', 'é,b']);
    expect(location.href).toBe(page);
  });

  test('leaves no object URL of `save` for the leak check to find', async () => {
    const urls = () => listObjectURLs().map(({ url }) => url);
    const before = urls();
    await save('x', 'a.txt');
    expect([downloads.files.length, urls()]).toEqual([1, before]);
  });
});
