import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { browserNames, openBrowser } from '../open-browser.ts';
import { startSite } from './retired/site.ts';

const site = await startSite();
afterAll(site.close);

const script = (name, attributes = '') => `<script src="${name}.js" ${attributes}></script>`;
const retired = script('blobwright-retired');
/** Without its own file system, Chromium gets ours too. */
const onOurs = '<script>delete window.webkitRequestFileSystem</script>' + retired + script('files');
const QUOTA = 4 * 2 ** 20;

async function overfill(page) {
  const outcomes = await page.evaluate(async (size) => {
    const errors = [];
    addEventListener('error', ({ message }) => errors.push(message));
    await files.write('full', 'old');
    const failure = await files.write('full', files.noise(size));
    const kept = await files.read('full');
    await files.write('full', 'new');
    return [failure, kept.slice(0, 9), await files.read('full'), errors];
  }, 4 * QUOTA);
  expect(outcomes).toEqual(['QuotaExceededError', 'old', 'new', []]);
}

describe.each(browserNames)('%s', (name) => {
  let browser, page;
  beforeAll(async () => {
    const args = name === 'webkit' ? ['--javascript-can-open-windows-automatically=true'] : [];
    browser = await openBrowser(name, undefined, { args, persistent: true });
    ({ page } = browser);
    return browser.close;
  });

  async function run(body) {
    await page.goto(site.page(body));
    return page.evaluate(() => new Promise(main).catch((error) => `failed: ${error.name}`));
  }

  test.each([
    ['save-a-list', true, ['draft.txt', 'explorer.txt']],
    ['click-a-link', true, ['anchor.txt']],
    ['read-slices', ['0123', '4567', '89', 'cancelled'], []],
    ['keep-notes', ['/notes/today.txt', 'today.txt', 'Buy milk', 'not found'], []],
  ])(
    'the program %s fails without the script, and works with it',
    async (program, result, names) => {
      expect(await run(script(program))).toBe('failed: TypeError');
      expect(await run(retired + script(program))).toEqual(result);
      const bytes = Buffer.from('crème\n12');
      expect(await takeDownloads(browser.downloadFolder, names.length)).toEqual(
        names.map((name) => ({ name, bytes })),
      );
    },
  );

  test('the tag chooses features', async () => {
    const choice =
      'data-only="retired.ms-save-blob, retired.save-as" data-except="retired.save-as"';
    await page.goto(site.page(script('blobwright-retired', choice)));
    expect(await page.evaluate(() => blobwrightRetired.installation.patched)).toEqual([
      'url.registry',
      'retired.ms-save-blob',
    ]);
  });

  test('a file and its URL outlast a reload', async () => {
    await page.goto(site.page(onOurs));
    const image = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="1"/>';
    await page.evaluate((content) => files.write('a.svg', content), image);
    const url = await page.evaluate(() => files.urlOf('a.svg'));

    await page.goto(site.page(`${onOurs}<img src="${url}">`));
    await expect.poll(() => page.evaluate(() => document.images[0].naturalWidth)).toBe(7);
    expect(await page.evaluate(() => files.read('a.svg'))).toBe(image);
  });

  test('two tabs that write different files lose nothing', async () => {
    await page.goto(site.page(onOurs));
    const contents = await page.evaluate(async () => {
      await files.openTab();
      await Promise.all([files.appendLines('a', 15), tab.files.appendLines('b', 15)]);
      const crosswise = [await tab.files.read('a'), await files.read('b')];
      tab.close();
      return crosswise;
    });
    const lines = (name) => Array.from({ length: 15 }, (_, line) => `${name}${line} `).join('');
    expect(contents).toEqual([lines('a'), lines('b')]);
  });

  test('a tab that closes in mid-write leaves the old content whole', async () => {
    await page.goto(site.page(onOurs));
    const isWhole = await page.evaluate(async () => {
      const old = 'old'.repeat(50_000);
      await files.write('cut', old);
      await files.openTab();
      await tab.files.writeForEver('cut', 'new'.repeat(200_000));
      tab.close();
      return (await files.read('cut')) === old;
    });
    expect(isWhole).toBe(true);
  });
});

// WebKitGTK's MiniBrowser has no setting for the quota.
describe('a full quota leaves the old content whole', () => {
  test('chromium', async () => {
    const { page, context, close } = await openBrowser('chromium', undefined, { persistent: true });
    onTestFinished(close);
    const devtools = await context.newCDPSession(page);
    await devtools.send('Storage.overrideQuotaForOrigin', {
      origin: site.origin,
      quotaSize: QUOTA,
    });
    await page.goto(site.page(onOurs));
    await overfill(page);
  });

  test('firefox', async () => {
    const firefoxUserPrefs = { 'dom.quotaManager.temporaryStorage.fixedLimit': QUOTA / 1024 };
    const { page, close } = await openBrowser('firefox', undefined, { firefoxUserPrefs });
    onTestFinished(close);
    await page.goto(site.page(onOurs));
    await overfill(page);
  });
});
