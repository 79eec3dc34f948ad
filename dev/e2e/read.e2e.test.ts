import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { useSavingBrowser } from './save-site.ts';

const root = mkdtempSync(join(tmpdir(), 'blobwright-read-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(path, content = path) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
  return join(root, path);
}

describe('in Chromium', () => {
  const browser = useSavingBrowser('chromium');

  /** Clicks a button that calls `pickFiles`, and gives the dialog's stand-in. */
  async function clickToPick(options, frame = browser.page) {
    await frame.evaluate((options) => {
      document.body.innerHTML = '<button>Pick</button>';
      document.querySelector('button').onclick = () => {
        window.picked = blobwright.pickFiles(options).then(
          (files) => files.map((file) => file.relativePath).sort(),
          (error) => error.name,
        );
      };
    }, options);
    const [chooser] = await Promise.all([
      browser.page.waitForEvent('filechooser'),
      frame.click('button'),
    ]);
    return chooser;
  }

  /** Drops paths as the desktop does. `prepare` runs in the page first. With `handles`, reads by those. */
  async function drop(files, { prepare = () => {}, handles = false } = {}) {
    await browser.page.evaluate(prepare);
    await browser.page.evaluate((handles) => {
      document.ondragover = (event) => event.preventDefault();
      window.dropped = new Promise((resolve) => {
        document.ondrop = async (event) => {
          event.preventDefault();
          const errors = [];
          const onError = (error, path) => errors.push([error.name, path]);
          const files = await blobwright.filesFromEvent(event, { onError, handles });
          const read = async (file) => {
            const source = handles ? await file.handle.getFile() : file;
            return [file.relativePath, await source.text()];
          };
          resolve({ errors, files: Object.fromEntries(await Promise.all(files.map(read))) });
        };
      });
    }, handles);
    const session = await browser.context.newCDPSession(browser.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 9, y: 9, data });
    }
    return browser.page.evaluate('dropped');
  }

  test('pickFiles takes the same file twice, and outlasts a return of the focus', async () => {
    const path = write('a.txt');
    for (let round = 0; round < 2; round++) {
      const chooser = await clickToPick({});
      await browser.page.evaluate(() => dispatchEvent(new Event('focus')));
      await chooser.setFiles(path);
      expect(await browser.page.evaluate('picked')).toEqual(['a.txt']);
    }
  });

  test('pickFiles gives the paths in a folder', async () => {
    ['album/a.txt', 'album/sub/b.txt'].forEach((path) => write(path));
    await (await clickToPick({ directory: true })).setFiles(join(root, 'album'));
    expect(await browser.page.evaluate('picked')).toEqual(['album/a.txt', 'album/sub/b.txt']);
  });

  test('a file input leaves out skipped folders, and takes the types of all groups', async () => {
    ['app/a.txt', 'app/lib/b.txt', 'app/lib/deps/c.txt', 'app/lib/deps/d/e.txt'].forEach((path) =>
      write(path),
    );
    const { page } = browser;
    // Before the script, since a bare click can overtake Playwright's request to intercept dialogs.
    const opening = page.waitForEvent('filechooser');
    await page.evaluate(() => {
      delete window.showDirectoryPicker;
      window.asked = [];
      const skipDirectory = ({ name, relativePath }) => asked.push(relativePath) && name === 'deps';
      const types = [{ accept: { 'a/b': '.ab' } }, { accept: { '*/*': ['.c', '.d'] } }];
      document.onclick = () =>
        (window.opened = blobwright.openFile({ directory: true, skipDirectory, types }));
    });
    await page.mouse.click(1, 1);
    const chooser = await opening;
    expect(await chooser.element().getAttribute('accept')).toBe('a/b,.ab,.c,.d');
    await chooser.setFiles(join(root, 'app'));
    const pathsOf = async () => [(await opened).map(({ file }) => file.relativePath).sort(), asked];
    expect(await page.evaluate(pathsOf)).toEqual([
      ['app/a.txt', 'app/lib/b.txt'],
      ['app/lib', 'app/lib/deps'],
    ]);
  });

  test.for([{ id: 'my files' }, { startIn: '/home' }, { directory: true, mode: 'write' }])(
    'openFile rejects the bad option %j',
    async (options) => {
      const opening = (options) => blobwright.openFile(options).catch(({ name }) => name);
      expect(await browser.page.evaluate(opening, options)).toBe('TypeError');
    },
  );

  test('pickFiles works in a frame of another origin', async () => {
    await browser.page.setContent('<iframe sandbox="allow-scripts" src="/"></iframe>');
    const frame = browser.page.frames()[1];
    await frame.addScriptTag({ path: 'dist/blobwright.js' });
    const chooser = await clickToPick(
      { multiple: true, accept: 'text/plain;charset=utf-8' },
      frame,
    );
    await chooser.setFiles([write('a.txt'), write('b.txt')]);
    expect(await frame.evaluate('picked')).toEqual(['a.txt', 'b.txt']);
  });

  test('pickFiles rejects when the engine cancels its dialog', async () => {
    const session = await browser.context.newCDPSession(browser.page);
    await session.send('Page.enable');
    await session.send('Page.setInterceptFileChooserDialog', { enabled: true, cancel: true });
    const outcome = await browser.page.evaluate(() =>
      blobwright.pickFiles().catch(({ name }) => name),
    );
    await session.detach();
    expect([outcome, await browser.page.locator('input').count()]).toEqual(['AbortError', 0]);
  });

  test('pickFiles says that it needs a gesture', async () => {
    // A sandboxed page inherits no gesture, and its script runs before Playwright lends it one.
    browser.routes['/no-gesture'] = (_, response) => {
      response.setHeader('Content-Type', 'text/html');
      response.setHeader('Content-Security-Policy', 'sandbox allow-scripts');
      response.end(
        '<script src="/blobwright.js"></script><script>picked = blobwright.pickFiles().catch(String)</script>',
      );
    };
    await browser.page.goto(`${browser.url}no-gesture`);
    expect(await browser.page.evaluate('picked')).toMatch(/^NotAllowedError: .* from a click/);
  });

  test('filesFromEvent walks a dropped folder of more than a hundred files', async () => {
    const paths = Array.from({ length: 250 }, (_, index) => `big/${index}.txt`);
    paths.push('big/sub/deep/é.txt', 'loose.txt');
    paths.forEach((path) => write(path));
    expect(await drop([join(root, 'big'), join(root, 'loose.txt')])).toEqual({
      errors: [],
      files: Object.fromEntries(paths.map((path) => [path, path])),
    });
  });

  test('filesFromEvent gives each dropped file its handle, in folders too', async () => {
    const paths = ['trip/a.txt', 'trip/day 1/a.txt', 'single.txt'];
    paths.forEach((path) => write(path));
    expect(await drop([join(root, 'trip'), join(root, 'single.txt')], { handles: true })).toEqual({
      errors: [],
      files: Object.fromEntries(paths.map((path) => [path, path])),
    });
  });

  test('openFile gives the handles below a folder, with an emulated dialog', async () => {
    const found = await browser.page.evaluate(async () => {
      const create = { create: true };
      const album = await (
        await navigator.storage.getDirectory()
      ).getDirectoryHandle('album', create);
      await album.getFileHandle('a.txt', create);
      await (await album.getDirectoryHandle('sub', create)).getFileHandle('b.txt', create);
      window.showDirectoryPicker = async () => album;
      const describe = async ({ file, handle }) => [file.relativePath, await album.resolve(handle)];
      return Promise.all((await blobwright.openFile({ directory: true })).map(describe));
    });
    expect(found.sort()).toEqual([
      ['album/a.txt', ['a.txt']],
      ['album/sub/b.txt', ['sub', 'b.txt']],
    ]);
  });

  test("openFile's filter is valid for the real picker, and a cancel rejects", async () => {
    const session = await browser.context.newCDPSession(browser.page);
    await session.send('Page.enable');
    await session.send('Page.setInterceptFileChooserDialog', { enabled: true, cancel: true });
    const outcome = await browser.page.evaluate(() =>
      blobwright.openFile({ accept: '.md,.tar.gz,image/*,text/csv;charset=utf-8' }).catch(String),
    );
    await session.detach();
    expect(outcome).toMatch(/^AbortError: .*showOpenFilePicker/);
  });

  test('openFile uses a file input for an extension that the picker refuses', async () => {
    await browser.page.evaluate(() => {
      document.body.innerHTML = '<button>Open</button>';
      document.querySelector('button').onclick = () =>
        (window.opened = blobwright.openFile({ accept: '.sublime-project' }));
    });
    const { page } = browser;
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('button')]);
    await chooser.setFiles(write('a.sublime-project'));
    const described = () => opened.then(({ file, handle }) => [file.name, handle]);
    expect(await page.evaluate(described)).toEqual(['a.sublime-project', undefined]);
  });

  test('filesFromEvent reports a file that is gone after the listing, and gives the rest', async () => {
    const [, gone] = ['mixed/kept.txt', 'mixed/gone.txt'].map((path) => write(path));
    await browser.page.exposeFunction('removeFile', () => rmSync(gone, { force: true }));
    const removeAfterListing = () => {
      const entryOf = DataTransferItem.prototype.webkitGetAsEntry;
      DataTransferItem.prototype.webkitGetAsEntry = function () {
        const entry = entryOf.call(this);
        const reader = entry.createReader();
        const readEntries = (done) =>
          reader.readEntries((batch) => removeFile().then(() => done(batch)));
        return Object.assign(entry, { createReader: () => ({ readEntries }) });
      };
    };
    expect(await drop([dirname(gone)], { prepare: removeAfterListing })).toEqual({
      errors: [['NotReadableError', 'mixed/gone.txt']],
      files: { 'mixed/kept.txt': 'mixed/kept.txt' },
    });
  });

  test('resolveBlob answers from the registry where the policy forbids fetching blob:', async () => {
    browser.routes['/strict'] = (_, response) => {
      response.setHeader('Content-Type', 'text/html');
      response.setHeader('Content-Security-Policy', "default-src 'self'");
      response.end('<script src="/blobwright.js"></script>');
    };
    await browser.page.goto(`${browser.url}strict`);
    const outcomes = await browser.page.evaluate(async () => {
      const blob = new Blob(['a']);
      const url = URL.createObjectURL(blob);
      return [
        await fetch(url).catch(({ name }) => name),
        (await blobwright.resolveBlob(url)) === blob,
      ];
    });
    expect(outcomes).toEqual(['TypeError', true]);
  });

  test('isSameOrigin follows a base element', async () => {
    const answers = await browser.page.evaluate(() => {
      document.head.innerHTML = '<base href="http://127.0.0.1:1/">';
      return [blobwright.isSameOrigin('a'), blobwright.isSameOrigin(location.href)];
    });
    expect(answers).toEqual([false, true]);
  });
});
