import { openBrowser, type BrowserName } from './open-browser.ts';
import { tools } from './tools/index.ts';
import type { Engine, Session, Source } from './types.ts';

/**
 * When a case has just left its page, Playwright hears of that late, and takes it for an interruption
 * of the next load. That load goes on all the same, and its page greets the runner.
 */
function passOverLateNavigation(error: Error): void {
  if (!error.message.includes('interrupted by another navigation')) throw error;
}

async function launch(name: BrowserName): Promise<Session> {
  const { page, context, version, downloadFolder, trustedClicks, died, close } =
    await openBrowser(name);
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
    upload: (selector, paths) => page.setInputFiles(selector, paths),
    click: trustedClicks ? (x, y) => page.mouse.click(x, y) : undefined,
  };
}

/** One of today's browsers as an engine of the matrix. */
export function browserEngine(name: BrowserName, find: Engine['find'], source: Source): Engine {
  return { name, source, client: tools.playwright, find, launch: () => launch(name) };
}
