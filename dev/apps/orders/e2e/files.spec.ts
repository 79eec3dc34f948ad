import { expect, test } from 'blobwright/playwright';

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=', 'base64');

test('exports a CSV', async ({ page, downloads }) => {
  await page.goto('/orders');
  await page.getByRole('button', { name: 'Export' }).click();
  const file = await downloads.next();
  expect(file.name).toBe('orders.csv');
  expect(await file.text()).toBe('id,total\r\n1,9.50\r\n');
});

test('previews a receipt', async ({ page, chooseFiles, objectURLs }) => {
  await page.goto('/orders');
  chooseFiles(new File([PIXEL], 'receipt.gif'));
  await page.getByLabel('Receipt').click();
  await expect(page.getByAltText('The receipt')).toHaveClass('preview');
  expect(await objectURLs.list(), 'An object URL has leaked').toEqual([]);
});
