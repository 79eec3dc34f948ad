import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { waitForDownloads } from '../../conformance/engines/downloads.ts';
import { builtFile } from '../../conformance/engines/locations.ts';
import {
  browserNames,
  openBrowser,
  type BrowserName,
} from '../../conformance/engines/open-browser.ts';
import type { Benchmark } from './types.ts';

const COUNT = 20;

/** How many files reach the disk from a loop over `saveAs`, which `script` brings. */
async function burst(engine: BrowserName, script: string): Promise<[number, version: string]> {
  const { page, downloadFolder, version, close } = await openBrowser(engine);
  try {
    await page.addScriptTag({ path: script });
    await page.evaluate(`
      for (let n = 0; n < ${COUNT}; n++) (window.blobwright ?? window).saveAs(new Blob([n]), n + '.txt')`);
    // Who drops files makes this wait end in an error.
    await waitForDownloads(downloadFolder, COUNT, { patience: 3000 }).catch(() => {});
    return [readdirSync(downloadFolder).length, version];
  } finally {
    await close();
  }
}

export default {
  name: 'burst',
  title: `${COUNT} calls of \`saveAs\` in one loop`,
  engines: browserNames,
  async run(engine) {
    const [ours, version] = await burst(engine as BrowserName, builtFile('blobwright.js'));
    const fileSaver = createRequire(import.meta.url).resolve('file-saver');
    const [theirs] = await burst(engine as BrowserName, fileSaver);
    const readings = `${ours} files on disk; file-saver: ${theirs}`;
    const figure = { measure: 'files lost', readings, value: COUNT - ours, unit: '', limit: 0 };
    return { version, figures: [figure] };
  },
} satisfies Benchmark;
