// Runs in a Node process of its own: it opens each URL on its standard input in jsdom.
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import type * as Jsdom from 'jsdom';

const { JSDOM, VirtualConsole }: typeof Jsdom = (await import(pathToFileURL(process.argv[2]!).href))
  .default;

let page: Jsdom.JSDOM | undefined;
// In a page, an unhandled rejection ends nothing.
process.on('unhandledRejection', () => {});
console.log('ready');

for await (const url of createInterface({ input: process.stdin })) {
  page?.window.close();
  page = await JSDOM.fromURL(url, {
    runScripts: 'dangerously',
    resources: 'usable',
    pretendToBeVisual: true,
    virtualConsole: new VirtualConsole(),
    // For web-platform-tests only, which use MessageChannel themselves.
    beforeParse: (window) => (window.blobwrightSpares = { MessageChannel }),
  });
}
process.exit();
