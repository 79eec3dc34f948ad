import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { profileScript } from 'blobwright/conformance';

const FILE = { name: 'old.txt', mimeType: 'text/plain', buffer: Buffer.from('Grüße') };

test.describe('in an emulated IE 11', () => {
  test.beforeEach(({ page }) => page.addInitScript(profileScript('ie11')));

  test('a file cannot be opened without polyfills', async ({ page }) => {
    await page.goto('/');
    await page.getByLabel('Open').setInputFiles(FILE);
    await expect(page.getByRole('status')).toContainText('text is not a function');
  });

  test('with polyfills, a file is opened and saved again', async ({ page }) => {
    await page.goto('/polyfilled');
    await page.getByLabel('Open').setInputFiles(FILE);
    await expect(page.getByLabel('Note')).toHaveValue('Grüße');

    const saved = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Save' }).click();
    const download = await saved;
    expect(download.suggestedFilename()).toBe('note.txt');
    expect(readFileSync(await download.path(), 'utf8')).toBe('Grüße');
  });
});

const PROFILES = `ie9 ie10 ie11 edge-legacy firefox4 firefox12 safari6 android4 safari10 ios12 no-file-api`;

for (const profile of PROFILES.split(' ')) {
  test(`Playwright can drive ${profile}`, async ({ page }) => {
    await page.addInitScript(profileScript(profile));
    await page.goto('/');
    await page.getByLabel('Note').fill('a');
    await page.getByLabel('Note').click();
    await expect(page.getByLabel('Note')).toHaveValue('a');
    expect(await page.evaluate(() => typeof self.Blob?.prototype.text)).toBe('undefined');
  });
}
