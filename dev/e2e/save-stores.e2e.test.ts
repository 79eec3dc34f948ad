import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { takeDownloads } from '../../conformance/engines/downloads.ts';
import { useSavingBrowser } from './save-site.ts';

const browser = useSavingBrowser('webkit-opfs');

test('a download that ends within a batch is not padded in the private file system', async () => {
  const bytes = randomBytes(5_000_000);
  browser.routes['/a.bin'] = (_, response) => response.end(bytes);
  await browser.page.evaluate(() => blobwright.download('/a.bin'));
  const [file] = await takeDownloads(browser.downloadFolder, 1);
  expect([file.name, file.bytes.length, bytes.equals(file.bytes)]).toEqual(['a.bin', 5e6, true]);
});
