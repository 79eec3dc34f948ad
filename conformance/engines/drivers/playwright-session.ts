import type { OpenBrowser, Session } from '../types.ts';

/**
 * If the last case navigated away, Playwright may report that late, as interrupting our next `goto`.
 * The page still loads, so ignore that error.
 */
function passOverLateNavigation(error: Error): void {
  if (!error.message.includes('interrupted by another navigation')) throw error;
}

/** A browser that Playwright drives, as an engine of the matrix. */
export function sessionOf(browser: OpenBrowser): Session {
  const { page, context, version, downloadFolder, trustedClicks, died, close } = browser;
  // With a listener, a file dialog stays open until the case picks something.
  if (trustedClicks) page.on('filechooser', () => {});
  return {
    version,
    downloadFolder,
    died,
    close,
    async open(url) {
      for (const popup of context.pages()) if (popup !== page) await popup.close();
      await page.goto(url, { waitUntil: 'commit' }).catch(passOverLateNavigation);
    },
    async upload(selector, paths) {
      // Firefox takes a file of the same name and size for the one that the input has, and cancels.
      if (context.browser()!.browserType().name() === 'firefox')
        await page.$eval(selector, (input: HTMLInputElement) => (input.value = ''));
      await page.setInputFiles(selector, paths);
    },
    click: trustedClicks ? (x, y) => page.mouse.click(x, y) : undefined,
  };
}
