import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { openBrowser } from '../open-browser.ts';

test.for(['firefox', 'webkit'])(
  'the example opens, edits and downloads a file in %s, with an emulated dialog',
  async (name) => {
    const server = await createServer({
      root: 'docs/examples',
      logLevel: 'error',
      server: { port: 0 },
    });
    onTestFinished(() => server.close());
    const [url] = (await server.listen()).resolvedUrls.local;
    const { page, downloadFolder, close } = await openBrowser(name, url);
    onTestFinished(close);

    await page.waitForFunction(() => document.getElementById('open-files')?.onclick);
    await page.evaluate(() => {
      // WebKit's driver has no trusted clicks. Keep the dialog shut, and fill its input instead.
      Object.defineProperty(navigator, 'userActivation', { value: undefined });
      const once = { capture: true, once: true };
      const button = document.getElementById('open-files');
      button.addEventListener(
        'click',
        () => addEventListener('click', (event) => event.preventDefault(), once),
        once,
      );
      button.click();
    });
    const file = { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('First\r\n') };
    await page.setInputFiles('input[type=file]', file);
    await expect.poll(() => page.inputValue('#editor')).toBe('First\n');

    await page.evaluate(() => {
      const editor = document.getElementById('editor');
      editor.value += 'Zoë\n';
      editor.dispatchEvent(new Event('input'));
      document.getElementById('save-text').click();
    });
    expect(await takeDownloads(downloadFolder, 1)).toEqual([
      { name: 'notes.txt', bytes: Buffer.from('First\r\nZoë\r\n') },
    ]);
  },
);
