import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

test.use({ baseURL: `http://127.0.0.1:${process.env.PORT}` });

test('Django: logs in, uploads a document and downloads it again', async ({ page }) => {
  await page.goto('/admin/library/document/add/');
  await page.getByLabel('Username').fill('ada');
  await page.getByLabel('Password').fill('test');
  await page.getByRole('button', { name: 'Log in' }).click();

  const buffer = Buffer.from([0, 1, 2, 255]);
  await page.getByLabel('Kind').selectOption('Letter');
  await page.getByLabel('File').setInputFiles({ name: 'a.bin', mimeType: 'a/b', buffer });
  await page.getByRole('button', { name: 'Save and continue editing' }).click();
  await expect(page.getByText('was added successfully')).toBeVisible();
  await expect(page.getByLabel('Kind')).toHaveValue('letter');

  const started = page.waitForEvent('download');
  await page.getByRole('link', { name: 'a.bin' }).click();
  expect((await started).suggestedFilename()).toBe('a.bin');
  expect(readFileSync(await (await started).path())).toEqual(buffer);
});
