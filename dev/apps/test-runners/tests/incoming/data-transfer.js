// In browser mode these tests run against the browser's own classes, which keeps ours honest.
import { createEvent, fireEvent } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { filesFromEvent } from 'blobwright';
import { runner, testExcept } from '../support.js';

const file = () => new File(['hi'], 'a.txt', { type: 'text/plain' });

describe('a new DataTransfer', () => {
  test('gives a FileList that a required input takes', () => {
    const transfer = new DataTransfer();
    const item = transfer.items.add(file());
    const input = Object.assign(document.createElement('input'), { type: 'file', required: true });
    input.files = transfer.files;
    expect([
      input.files instanceof FileList,
      input.files.item(0).name,
      input.checkValidity(),
    ]).toEqual([true, 'a.txt', true]);
    expect([item instanceof DataTransferItem, item.kind, item.type]).toEqual([
      true,
      'file',
      'text/plain',
    ]);
  });

  test('keeps strings beside files', async () => {
    const transfer = new DataTransfer();
    transfer.items.add(file());
    transfer.setData('Text', 'old');
    transfer.setData('text/plain', 'new');
    transfer.setData('text/uri-list', '#comment\r\nhttp://a/\r\nhttp://b/');
    expect([...transfer.types].sort()).toEqual(['Files', 'text/plain', 'text/uri-list']);
    expect([transfer.getData('text'), transfer.getData('url')]).toEqual(['new', 'http://a/']);
    const item = [...transfer.items].find(({ kind }) => kind === 'string');
    expect(await new Promise((resolve) => item.getAsString(resolve))).toBe('new');
    transfer.clearData();
    expect([[...transfer.types], transfer.files.length]).toEqual([['Files'], 1]);
    transfer.items.remove(0);
    expect([transfer.items.length, transfer.files.length]).toEqual([0, 0]);
  });

  test('is carried by a DragEvent', () => {
    const dataTransfer = new DataTransfer();
    const drag = new DragEvent('drop', { dataTransfer, clientX: 5 });
    expect([drag instanceof MouseEvent, drag.clientX, drag.dataTransfer === dataTransfer]).toEqual([
      true,
      5,
      true,
    ]);
    expect(new DragEvent('drop').dataTransfer).toBeNull();
  });

  testExcept({ 'vitest-firefox': 'Firefox ignores this option' })(
    'is carried by a ClipboardEvent',
    () => {
      const clipboardData = new DataTransfer();
      expect(new ClipboardEvent('paste', { clipboardData }).clipboardData).toBe(clipboardData);
    },
  );
});

// These habits rely on a simulated DOM, and must survive its getting a DataTransfer.
(/chromium|firefox/.test(runner) ? describe.skip : describe)('Testing Library', () => {
  function nextEvent(type, fire) {
    let seen;
    document.body.addEventListener(type, (event) => (seen = event), { once: true });
    fire(document.body);
    return seen;
  }

  test('drops a plain object with files', async () => {
    const files = [file()];
    const event = nextEvent('drop', (zone) => fireEvent.drop(zone, { dataTransfer: { files } }));
    expect([event.dataTransfer.files, event.dataTransfer.types]).toEqual([files, ['Files']]);
    expect(event.dataTransfer.items[0].getAsFile()).toBe(files[0]);
    expect((await filesFromEvent(event))[0]).toBe(files[0]);
  });

  test('drops a DataTransfer', () => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(file());
    const event = nextEvent('drop', (zone) => fireEvent.drop(zone, { dataTransfer }));
    event.dataTransfer.dropEffect = 'copy';
    expect([event.dataTransfer.files[0].name, event.dataTransfer.dropEffect]).toEqual([
      'a.txt',
      'copy',
    ]);
  });

  test('makes a drag event that a test can assign to', () => {
    const members = { clientY: 7, dataTransfer: { files: [] } };
    const { clientY, dataTransfer } = Object.assign(createEvent.drop(document.body), members);
    expect({ clientY, dataTransfer }).toEqual(members);
  });

  test('copies and pastes text', async () => {
    const user = userEvent.setup();
    document.body.innerHTML = '<input value="hi"><textarea></textarea>';
    await user.tripleClick(document.querySelector('input'));
    await user.copy();
    await user.click(document.querySelector('textarea'));
    await user.paste();
    await user.paste('!');
    expect(document.querySelector('textarea').value).toBe('hi!');
  });
});
