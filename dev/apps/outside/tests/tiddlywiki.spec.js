import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

test.use({ baseURL: `http://127.0.0.1:${process.env.SECOND_PORT}` });

test('TiddlyWiki: imports a file, and saves the wiki with it', async ({ page }) => {
  await page.goto('/');
  await page.getByText('Tools', { exact: true }).first().click();
  const buffer = Buffer.from('Grüße from a file');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'note.txt', mimeType: 'text/plain', buffer });
  const tiddler = page.locator('[data-tiddler-title="$:/Import"]');
  // While it fades in, the wiki scrolls, and may move the button between press and release.
  await expect(tiddler).toHaveCSS('opacity', '1');
  await tiddler.getByRole('button', { name: 'Import', exact: true }).first().click();
  await expect(page.getByText('The following tiddlers were imported')).toBeVisible();

  const started = page.waitForEvent('download');
  await page.locator('.tc-page-controls').getByRole('button', { name: 'save changes' }).click();
  expect(readFileSync(await (await started).path(), 'utf8')).toContain('Grüße from a file');
});
