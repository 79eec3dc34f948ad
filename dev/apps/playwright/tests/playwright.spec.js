// Playwright's own abilities. Each `describe` is a row of the table in docs/apps.md.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { expect, test } from 'blobwright/playwright';
import { attachment, CAN_SAVE, clickToRun, html, needs, reply, saveBlob, status } from './pages.js';

const UPLOAD_FORM = `<form method="post" action="/upload" enctype="multipart/form-data">
  <label>File <input type="file" name="file" multiple></label><button>Send</button></form>`;

async function logIn(page) {
  await page.goto('/');
  await page.getByLabel('Name').fill('ada');
  await page.getByRole('button', { name: 'Log in' }).click();
}

test.describe('Logins and navigation', () => {
  test('a login form, its redirect and a reload @quick', async ({ page }) => {
    await logIn(page);
    await expect(page).toHaveURL(/\/home$/);
    await page.reload();
    await expect(page.getByRole('heading')).toHaveText('user=ada');
  });

  test('a click waits for the navigation that it starts', async ({ page }) => {
    await logIn(page);
    expect((await page.goto('/home')).status()).toBe(200);
    await expect(page.getByRole('heading')).toHaveText('user=ada');
  });

  test('`pushState`, and a URL relative to `baseURL`', async ({ page }) => {
    await needs(page, 'history.pushState');
    await clickToRun(page, `history.pushState(null, '', '/orders');`);
    await expect(page).toHaveURL('/orders');
    await expect(page).not.toHaveURL('/');
    expect((await page.request.get('/home')).status()).toBe(200);
  });

  test('going back', async ({ page }) => {
    await page.goto(html('<a href="/home">Home</a>'));
    await page.getByRole('link').click();
    await page.waitForURL('/home');
    await page.goBack();
    await expect(page.getByRole('link')).toBeVisible();
  });
});

test.describe('The `referer` of `goto`', () => {
  test('reaches the page', async ({ page, baseURL }) => {
    await page.goto('/', { referer: `${baseURL}/from` });
    expect(await page.evaluate(() => document.referrer)).toBe(`${baseURL}/from`);
  });
});

test.describe('A clean start', () => {
  test.describe.configure({ mode: 'serial' });
  for (const turn of ['first', 'second']) {
    test(`the ${turn} test sees no cookies or storage`, async ({ page }) => {
      await page.goto('/home');
      await expect(page.getByRole('heading')).toHaveText('nobody');
      expect(await page.evaluate(() => localStorage.length)).toBe(0);
      const cookies = ['a=1; Path=/', 'b=2; Path=/; Secure; SameSite=None; Partitioned'];
      await page.goto(html('<script>localStorage.a = 1</script>', { 'Set-Cookie': cookies }));
      await page.goto('/home');
      await expect(page.getByRole('heading')).toContainText('a=1');
    });
  }
});

test.describe('Locators and their waiting', () => {
  test('controls that are hidden, covered or disabled take no click', async ({ page }) => {
    await page.goto(
      html(`<button hidden onclick="say('x')">Hidden</button><button disabled>Disabled</button>
        <div style="position: relative"><button onclick="say('x')">Covered</button>
        <div style="position: absolute; top: 0; width: 100%; height: 100%"></div></div>`),
    );
    for (const name of ['Hidden', 'Disabled', 'Covered'])
      await expect(page.getByText(name).click({ timeout: 400 })).rejects.toThrow('Timeout');
    await expect(status(page)).toBeEmpty();
  });

  test('one that is far down, in a shadow root and enabled late @quick', async ({ page }) => {
    await page.goto(
      html(`<div style="margin-top: 3000px"></div><script>
        var root = document.querySelector('div').attachShadow({ mode: 'open' });
        root.innerHTML = '<button disabled onclick="say(1)">Go</button>';
        setTimeout(function () { root.firstChild.disabled = false; }, 300);</script>`),
    );
    await page.getByRole('button').click();
    await expect(status(page)).toHaveText('1');
  });

  test('a double click, in content that the test has set', async ({ page }) => {
    await page.setContent(`<button ondblclick="this.textContent = 'Twice'">Go</button>`);
    await page.getByRole('button').dblclick();
    await expect(page.getByRole('button')).toHaveText('Twice');
  });

  test('selects, boxes, lists and functions', async ({ page }) => {
    await page.goto(
      html('<select><option>a<option>b</select><input type="checkbox" onclick="self.on = 1">'),
    );
    await page.getByRole('combobox').selectOption('b');
    await page.getByRole('checkbox').check();
    await page.waitForFunction(() => self?.on);
    await page.getByRole('checkbox').dispatchEvent('click');
    await expect(page.getByRole('checkbox')).toHaveJSProperty('checked', false);
    await expect(page.getByRole('combobox')).toHaveValue('b');
    await expect(page.locator('option')).toHaveCount(2);
    expect(await page.locator('option').allTextContents()).toEqual(['a', 'b']);
    expect(await page.locator('select').evaluate((one) => one.no?.such ?? one.length)).toBe(2);
    await expect(page.evaluate(async () => null.late)).rejects.toThrow('TypeError');
    expect(await page.pageErrors()).toEqual([]);
  });
});

test.describe('ARIA snapshots', () => {
  test('of a page with a link', async ({ page }) => {
    await page.goto(html('<h1>Orders</h1><a href="/home">Home</a>'));
    await expect(page.locator('body')).toMatchAriaSnapshot('- heading "Orders"\n- link "Home"');
    expect(await page.ariaSnapshot({ mode: 'ai' })).toContain('/url: /home');
  });
});

test.describe('Keys', () => {
  test('typing, editing and Enter', async ({ page }) => {
    await page.goto('/');
    await page.getByLabel('Name').pressSequentially('adax');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading')).toHaveText('user=ada');
  });
});

test.describe('Dragging with the mouse', () => {
  test('`dragTo`', async ({ page }) => {
    await page.goto(
      html(`<h1 draggable="true" ondragstart="event.dataTransfer.setData('text', 'a')">From</h1>
        <h2 ondragover="return false" ondrop="say('dropped'); return false">To</h2>`),
    );
    await page.locator('h1').dragTo(page.locator('h2'));
    await expect(status(page)).toHaveText('dropped');
  });
});

test.describe('Frames', () => {
  for (const host of ['127.0.0.1', 'localhost']) {
    test(`a click in a frame from ${host}`, async ({ page, baseURL }) => {
      const src = baseURL.replace('127.0.0.1', host) + html('<button onclick="say(1)">Go</button>');
      await page.goto(html(`<iframe style="margin: 50px" src="${src}"></iframe>`));
      await page.frameLocator('iframe').getByRole('button').click();
      await expect(status(page.frameLocator('iframe'))).toHaveText('1');
    });
  }
});

test.describe('Dialogs', () => {
  test('`confirm` before an export, and `prompt`', async ({ page, downloads }) => {
    page.on('dialog', (dialog) => dialog.accept('b'));
    await clickToRun(
      page,
      `say(prompt('a')); if (confirm('Sure?')) location = '${attachment('a.csv', '1')}';`,
    );
    expect(await (await downloads.next()).text()).toBe('1');
    await expect(status(page)).toHaveText('b');
  });
});

test.describe('`beforeunload`', () => {
  test('a guard asks, and the page stays', async ({ page }) => {
    await clickToRun(page, `onbeforeunload = function () { return 'Unsaved'; }; say('guarded');`);
    const asked = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => (location.href = '/home')));
    expect((await asked).type()).toBe('beforeunload');
    await (await asked).dismiss();
    await expect(status(page)).toHaveText('guarded');
  });
});

test.describe('`setInputFiles`', () => {
  test('a form posts a file from disk @quick', async ({ page }, testInfo) => {
    writeFileSync(testInfo.outputPath('a.txt'), 'Grüße');
    await page.goto(html(UPLOAD_FORM));
    await page.getByLabel('File').setInputFiles(testInfo.outputPath('a.txt'));
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByRole('heading')).toHaveText('a.txt=Grüße');
  });

  test('a buffer is one change', async ({ page }) => {
    await page.goto(html('<input type="file" onchange="say(self.count = (self.count || 0) + 1)">'));
    await page
      .locator('input')
      .setInputFiles({ name: 'a', mimeType: 'a/b', buffer: Buffer.from('1') });
    await expect(status(page)).toHaveText('1');
  });

  test('a 413 that comes before the upload has been read', async ({ page }) => {
    const action = reply({ status: 413, body: '<h1>Too large</h1>' });
    await page.goto(html(UPLOAD_FORM.replace('/upload', action)));
    const buffer = Buffer.alloc(2 ** 20);
    await page.getByLabel('File').setInputFiles({ name: 'a.bin', mimeType: 'a/b', buffer });
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByRole('heading')).toHaveText('Too large');
  });
});

test.describe('The `filechooser` event', () => {
  test('a click on an input', async ({ page }) => {
    await page.goto(html(UPLOAD_FORM));
    const opened = page.waitForEvent('filechooser');
    await page.getByLabel('File').click();
    expect((await opened).isMultiple()).toBe(true);
    await (
      await opened
    ).setFiles({ name: 'b.txt', mimeType: 'text/plain', buffer: Buffer.from('1') });
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByRole('heading')).toHaveText('b.txt=1');
  });
});

test.describe('The `download` event', () => {
  test('a Blob', async ({ page }) => {
    await needs(page, CAN_SAVE);
    const started = page.waitForEvent('download');
    await clickToRun(page, saveBlob('1,2', 'a.csv'));
    expect((await started).suggestedFilename()).toBe('a.csv');
    expect(readFileSync(await (await started).path(), 'utf8')).toBe('1,2');
  });
});

test.describe('`storageState`', () => {
  test('is saved', async ({ page, context }) => {
    await logIn(page);
    await expect(page.getByRole('heading')).toHaveText('user=ada');
    await page.evaluate(() => localStorage.setItem('theme', 'dark'));
    expect(await context.storageState()).toMatchObject({
      cookies: [{ name: 'user', value: 'ada', httpOnly: true }],
      origins: [{ localStorage: [{ name: 'theme', value: 'dark' }] }],
    });
  });

  const cookie = { name: 'user', value: 'bo', domain: '127.0.0.1', path: '/', expires: -1 };
  test.extend({
    storageState: ({ baseURL }, use) =>
      use({
        cookies: [{ ...cookie, httpOnly: true, secure: false, sameSite: 'Lax' }],
        origins: [{ origin: baseURL, localStorage: [{ name: 'theme', value: 'dark' }] }],
      }),
  })('is restored', async ({ page }) => {
    await page.goto('/home');
    await expect(page.getByRole('heading')).toHaveText('user=bo');
    expect(await page.evaluate(() => localStorage.theme)).toBe('dark');
  });
});

test.describe('`route`', () => {
  test('answers, aborts and lets through', async ({ page }) => {
    await page.route('**/api/good', (route) => route.fulfill({ body: 'mocked' }));
    await page.route('**/api/bad', (route) => route.abort());
    await logIn(page);
    await expect(page.getByRole('heading')).toHaveText('user=ada');
    for (const [path, text] of Object.entries({ good: 'mocked', bad: 'failed' })) {
      await clickToRun(
        page,
        `var request = new XMLHttpRequest(); request.open('GET', '/api/${path}');
        request.onloadend = function () { say(request.responseText || 'failed'); }; request.send();`,
      );
      await expect(status(page)).toHaveText(text);
    }
  });
});

test.describe('`exposeFunction` and `clock`', () => {
  test('the page calls the test, an hour later', async ({ page }) => {
    await page.clock.install();
    await page.exposeFunction('double', (number) => number * 2);
    await clickToRun(page, 'setTimeout(function () { double(2).then(say); }, 3600000);');
    await page.clock.fastForward('01:00:00');
    await expect(status(page)).toHaveText('4');
  });
});

test.describe('`addInitScript`', () => {
  test('runs once in each page, however fast they follow each other', async ({ page }) => {
    await page.addInitScript('window.runs = (window.runs || 0) + 1');
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    for (let round = 0; round < 5; round++)
      for (const url of ['/', '/home', 'data:text/html,<p>']) {
        await page.goto(url);
        expect(await page.evaluate(() => self.runs)).toBe(1);
      }
    expect(errors).toEqual([]);
  });
});

test.describe('Screenshots', () => {
  test('of the viewport and of the whole page', async ({ page }) => {
    await page.goto(html('<style>* { margin: 0 } html { height: 2000px }</style>'));
    const heightOf = async (options) => (await page.screenshot(options)).readUInt32BE(20);
    expect([await heightOf(), await heightOf({ fullPage: true })]).toEqual([720, 2000]);
  });
});

test.describe('Traces', () => {
  test('with snapshots of the page', async ({ page, context }, testInfo) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await context.tracing.start({ snapshots: true, screenshots: true });
    await logIn(page);
    await context.tracing.stop({ path: testInfo.outputPath('own.zip') });
    expect(statSync(testInfo.outputPath('own.zip')).size).toBeGreaterThan(1000);
    expect(errors).toEqual([]);
  });
});

test.describe('Pop-ups and a second context', () => {
  test('a window that a click opens', async ({ page }) => {
    const opened = page.waitForEvent('popup');
    await clickToRun(page, `open('/home');`);
    await expect((await opened).getByRole('heading')).toHaveText('nobody');
  });

  test('a second context has cookies of its own', async ({ page, browser, downloads }) => {
    await logIn(page);
    await expect(page.getByRole('heading')).toHaveText('user=ada');
    const other = await browser.newPage();
    await other.goto('/home');
    await expect(other.getByRole('heading')).toHaveText('nobody');
    await clickToRun(page, `location = '${attachment('a.csv', '1')}';`);
    expect((await downloads.next()).name).toBe('a.csv');
    await other.close();
  });
});

test.describe('The pop-up blocker', () => {
  test('blocks a window that opens 6.5 s after the click', async ({ page }) => {
    await clickToRun(
      page,
      `setTimeout(function () {
        var popup = open('/home');
        setTimeout(function () { say(popup && !popup.closed ? 'opened' : 'blocked'); }, 1000);
      }, 6500);`,
    );
    await expect(status(page)).toHaveText('blocked', { timeout: 20_000 });
  });
});

test.describe('`locale` and `colorScheme`', () => {
  test.use({ locale: 'de-DE', colorScheme: 'dark' });
  test('reach the page', async ({ page }) => {
    await page.goto('/');
    const seen = () => [(1.5).toLocaleString(), matchMedia('(prefers-color-scheme: dark)').matches];
    expect(await page.evaluate(seen)).toEqual(['1,5', true]);
  });
});
