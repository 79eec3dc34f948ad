// These use nothing but Playwright's own API.
import { readFileSync } from 'node:fs';
import { expect, test } from 'blobwright/playwright';

test('imports a CSV', async ({ page }) => {
  await page.goto('/orders');
  const buffer = Buffer.from('id,total\nÄ7,1.00\nÖ8,2.00\n');
  await page.getByLabel('Import').setInputFiles({ name: 'new.csv', mimeType: 'text/csv', buffer });
  await expect(page.locator('#status')).toHaveText('Imported Ä7 and Ö8');
});

test('fires the download event', async ({ page }) => {
  await page.goto('/orders');
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  expect(readFileSync(await (await started).path(), 'utf8')).toContain('id,total');
});
