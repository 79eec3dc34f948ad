// Runs in a Node process of its own: it opens each URL on its standard input in happy-dom.
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import type * as HappyDom from 'happy-dom';

const { Browser }: typeof HappyDom = await import(pathToFileURL(process.argv[2]!).href);

const browser = new Browser({
  settings: {
    enableJavaScriptEvaluation: true,
    suppressInsecureJavaScriptEnvironmentWarning: true,
    navigation: {
      // Only web-platform-tests get these, as tools of their own.
      beforeContentCallback: (window) =>
        Object.assign(window, { blobwrightSpares: { MessageChannel } }),
    },
  },
});

process.on('unhandledRejection', () => {});
console.log('ready');

let page: HappyDom.BrowserPage | undefined;
for await (const url of createInterface({ input: process.stdin })) {
  await page?.close();
  page = browser.newPage();
  // A page has not finished loading while it waits for the runner's next order.
  void page.goto(url);
}
process.exit();
