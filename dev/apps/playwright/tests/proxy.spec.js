// Launch options belong to a worker, so they need a file of their own.
import { expect, test } from 'blobwright/playwright';

const port = process.env.PORT ?? 4174;

test.use({
  launchOptions: {
    proxy: { server: `http://127.0.0.1:${port}` },
    firefoxUserPrefs: { 'network.proxy.allow_hijacking_localhost': true },
  },
});

test.describe('A proxy', () => {
  test('the one in the launch options answers where no server listens', async ({ page }) => {
    await page.goto(`http://127.0.0.2:${port}/home`);
    await expect(page.getByRole('heading')).toHaveText('nobody');
  });
});
