// Runs in a Node process of its own: it opens one URL in happy-dom.
import { pathToFileURL } from 'node:url';
import type * as HappyDom from 'happy-dom';

const [main, url] = process.argv.slice(2);
const { Browser }: typeof HappyDom = await import(pathToFileURL(main!).href);

const browser = new Browser({
  settings: {
    enableJavaScriptEvaluation: true,
    navigation: {
      // For web-platform-tests only, which use MessageChannel themselves.
      beforeContentCallback: (window) =>
        Object.assign(window, { blobwrightSpares: { MessageChannel } }),
    },
  },
});

// In a page, an unhandled rejection ends nothing.
process.on('unhandledRejection', () => {});
// A page stays open until it is left, and this pipe closes when the runner has gone.
process.stdin.on('end', () => process.exit()).resume();

await browser.newPage().goto(url!);
