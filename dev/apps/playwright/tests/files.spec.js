// The fixtures. Each `describe` is a row of the table in docs/apps.md.
import { expect, test } from 'blobwright/playwright';
import {
  attachment,
  CAN_SAVE,
  clickToRun,
  html,
  MAKES_BLOBS,
  needs,
  reply,
  saveBlob,
  script,
  status,
} from './pages.js';

const csv = (name, text = '1') => new File([text], name, { type: 'text/csv' });
const contents = async (file) => [file.name, await file.text()];

async function clickLink(page, href, attributes = '') {
  await page.goto(html(`<a href="${href}" ${attributes}>Get</a>`));
  await page.getByRole('link').click({ noWaitAfter: true });
}

test.describe('`downloads`', () => {
  test('a Blob, twice under one name @quick', async ({ page, downloads }) => {
    await needs(page, CAN_SAVE);
    for (const text of ['1,2', '3,4']) {
      await clickToRun(page, saveBlob(text, 'a.csv'));
      expect(await contents(await downloads.next())).toEqual(['a.csv', text]);
    }
  });

  for (const rel of ['opener', 'noopener']) {
    test(`an attachment in a new tab, with ${rel}`, async ({ page, downloads }) => {
      await clickLink(page, attachment('a.csv', '1,2'), `target="_blank" rel="${rel}"`);
      expect(await contents(await downloads.next())).toEqual(['a.csv', '1,2']);
    });
  }

  test('a name in raw UTF-8', async ({ page, downloads }) => {
    await clickLink(page, attachment(Buffer.from('Grüße.csv').toString('latin1'), '1,2'));
    expect((await downloads.next()).name).toBe('Grüße.csv');
  });

  test('one that takes 8 s', async ({ page, downloads }) => {
    await clickLink(page, attachment('slow.csv', '1,2,3,4', { wait: 4000, pause: 4000 }));
    expect(await contents(await downloads.next())).toEqual(['slow.csv', '1,2,3,4']);
  });

  test('a cut one rejects', async ({ page, downloads }) => {
    await clickLink(page, attachment('cut.csv', 'x'.repeat(4000), { pause: 1000, cut: true }));
    await expect(downloads.next()).rejects.toThrow('"cut.csv": it did not finish');
  });

  test('two different names are refused', async ({ page, downloads, browserName }) => {
    test.skip(browserName === 'webkit', 'WebKitGTK accepts such a response');
    const names = ['attachment; filename=a.csv', 'attachment; filename=b.csv'];
    await clickLink(page, reply({ body: '1', headers: { 'Content-Disposition': names } }));
    await expect(downloads.next({ timeout: 1500 })).rejects.toThrow('none began within 1500 ms');
  });

  test('a large one stays on disk', async ({ page, downloads }) => {
    const size = Number(process.env.LARGE_SIZE ?? 2 ** 25);
    const before = process.memoryUsage().arrayBuffers;
    await clickLink(page, `/large?size=${size}`);
    const file = await downloads.next();
    expect([file.size, await file.slice(-2).text()]).toEqual([size, 'xx']);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(size / 2);
  });
});

const PICK = `var input = self.input = self.input || document.createElement('input');
    input.type = 'file';
    input.onchange = function () {
      self.changes = (self.changes || 0) + 1;
      say(changes + ' ' + [].map.call(input.files, function (file) {
        return (file.webkitRelativePath || file.name) + ':' + file.size;
      }).sort());
    };`;

test.describe('`chooseFiles`', () => {
  test('a detached input, and the same name again @quick', async ({ page, chooseFiles }) => {
    await needs(page, `'files' in HTMLInputElement.prototype`);
    const choice = chooseFiles(csv('a.csv'));
    await clickToRun(page, `${PICK} input.click();`);
    await expect(status(page)).toHaveText('1 a.csv:1');
    expect(choice.used).toBe(true);
    chooseFiles(csv('a.csv', '22'));
    await page.getByRole('button').click();
    await expect(status(page)).toHaveText('2 a.csv:2');
  });

  test('bad input is refused', ({ chooseFiles }) => {
    expect(() => chooseFiles([])).toThrow('at least one');
    expect(() => chooseFiles(['a.csv'])).toThrow('must be a File');
    expect(() => chooseFiles(csv('a/../../b.csv'))).toThrow('must not leave');
  });
});

test.describe('Picking a folder', () => {
  test('a hidden input for a folder', async ({ page, chooseFiles }) => {
    await needs(page, `'webkitdirectory' in HTMLInputElement.prototype`);
    chooseFiles([csv('may/a.csv'), csv('may/old/a.csv', '22')]);
    await clickToRun(page, `${PICK} input.click();`, '<input id="input" hidden webkitdirectory>');
    await expect(status(page)).toHaveText('1 may/a.csv:1,may/old/a.csv:2');
  });
});

test.describe('The file system pickers', () => {
  test.beforeEach(({ page }) => needs(page, 'self.showOpenFilePicker && self.File'));

  test('open a file and a folder, and cancel @quick', async ({ page, chooseFiles }) => {
    chooseFiles(csv('a.csv', '1,2'));
    await clickToRun(
      page,
      'showOpenFilePicker().then(([one]) => one.getFile()).then((file) => file.text()).then(say);',
    );
    await expect(status(page)).toHaveText('1,2');
    chooseFiles(csv('may/a.csv'));
    await clickToRun(
      page,
      'showDirectoryPicker().then((folder) => folder.keys().next()).then(({ value }) => say(value));',
    );
    await expect(status(page)).toHaveText('a.csv');
    chooseFiles(null);
    await clickToRun(page, 'showOpenFilePicker().catch((error) => say(error.name));');
    await expect(status(page)).toHaveText('AbortError');
  });

  test('save', async ({ page, downloads }) => {
    await clickToRun(
      page,
      `showSaveFilePicker({ suggestedName: 'a.csv' }).then((handle) => handle.createWritable())
        .then((writable) => new Blob(['1,2']).stream().pipeTo(writable));`,
    );
    expect(await contents(await downloads.next())).toEqual(['a.csv', '1,2']);
  });
});

test.describe('`dropFiles` and `pasteFiles`', () => {
  const ZONE = `<h1 contenteditable ondragover="return false" ondrop="take(event.dataTransfer); return false"
    onpaste="take(event.clipboardData)">Zone</h1>`;

  test('a file @quick', async ({ page, dropFiles, pasteFiles }) => {
    await needs(page, 'self.FileReader');
    await page.goto(
      html(`${ZONE}<script>function take(transfer) {
        var reader = new FileReader(), file = transfer.files[0];
        reader.onload = function () { say(file.name + ' ' + file.type + ' ' + reader.result); };
        reader.readAsText(file);
      }</script>`),
    );
    expect(await dropFiles(page.locator('h1'), csv('a.csv', 'Grüße'))).toBe(true);
    await expect(status(page)).toHaveText('a.csv text/csv Grüße');
    await pasteFiles(page.locator('h1'), csv('b.csv'));
    await expect(status(page)).toHaveText('b.csv text/csv 1');
  });

  test('a drop on an input is one change', async ({ page, dropFiles }) => {
    await needs(page, 'self.FileReader');
    await page.goto(
      html(
        '<input type="file" onchange="say((self.count = (self.count || 0) + 1) + files[0].name)">',
      ),
    );
    await dropFiles(page.locator('input'), csv('a.csv'));
    await expect(status(page)).toHaveText('1a.csv');
  });

  test('a folder', async ({ page, dropFiles }) => {
    await needs(page, `self.File && 'items' in DataTransfer.prototype`);
    await page.goto(
      html(`${ZONE}<script>function take(transfer) {
        transfer.items[0].webkitGetAsEntry().createReader().readEntries(function (all) { say(all[1].fullPath); });
      }</script>`),
    );
    await dropFiles(page.locator('h1'), [csv('may/a.csv'), csv('may/b.csv')]);
    await expect(status(page)).toHaveText('/may/b.csv');
  });
});

const MAKE = `URL.createObjectURL(new Blob(['abc'], { type: 'text/csv' }))`;

test.describe('`objectURLs`', () => {
  test.beforeEach(({ page }) => needs(page, `self.URL && URL.createObjectURL && ${MAKES_BLOBS}`));

  test('a leak in a frame is listed, and a revoked Blob is kept @quick', async ({
    page,
    objectURLs,
  }) => {
    const frame = html(`<script src="${script(`\n${MAKE}`)}"></script>`);
    await page.goto(
      html(
        `<iframe src="${frame}"></iframe><script>URL.revokeObjectURL(self.url = ${MAKE})</script>`,
      ),
    );
    expect(await objectURLs.list()).toMatchObject([
      { size: 3, type: 'text/csv', place: expect.stringMatching(/^\/reply\/app\.js:2:\d+$/) },
    ]);
    expect(await (await objectURLs.blob(await page.evaluate(() => self.url))).text()).toBe('abc');
    await expect(objectURLs.blob('blob:null/0')).rejects.toThrow('no open page');
  });

  test('a worker that has been ended is no obstacle', async ({ page, objectURLs }) => {
    await needs(page, 'self.Worker');
    await clickToRun(page, `new Worker('${script('')}').terminate(); ${MAKE}`);
    expect(await objectURLs.list()).toHaveLength(1);
  });

  test('one that is revoked after 40 s is no leak', async ({ page, objectURLs }) => {
    await page.clock.install();
    await clickToRun(
      page,
      `var url = ${MAKE}; setTimeout(function () { URL.revokeObjectURL(url); }, 40000); ${MAKE}`,
    );
    expect(await objectURLs.list()).toHaveLength(2);
    await page.clock.fastForward(41_000);
    expect((await objectURLs.list()).map(({ age }) => age > 40_000)).toEqual([true]);
  });
});

test.describe('`objectURLs` in workers', () => {
  test('a leak as it starts is one, and its own revoked URL is none', async ({
    page,
    objectURLs,
  }) => {
    await needs(page, `self.Worker && self.URL && URL.createObjectURL && ${MAKES_BLOBS}`);
    await clickToRun(
      page,
      `var code = "postMessage(${MAKE}); URL.revokeObjectURL(location.href)";
      self.worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
      worker.onmessage = function (event) { say(event.data); };`,
    );
    await expect(status(page)).toContainText('blob:');
    expect(await objectURLs.list()).toMatchObject([{ url: await status(page).textContent() }]);
  });
});
