import { readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { clearDownloads } from '../../conformance/engines/downloads.ts';
import { waitForDownloads } from '../downloads.ts';
import { builtFile } from '../../conformance/engines/locations.ts';
import { browserNames, openBrowser, type BrowserName } from '../open-browser.ts';
import type { OpenBrowser } from '../../conformance/engines/types.ts';
import type { Benchmark } from './types.ts';

const COUNT = 20;
const ROUNDS = 5;

/** Long enough for the browser to finish one burst, so that the next starts afresh. */
const REST_MS = 400;

/** Each is the source of a function that downloads a Blob under a name. */
const SAVE = 'blobwright.save';
const FILE_SAVER = 'saveAs';
const BARE_LINK = `(blob, download) => {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true });
  const link = document.body.appendChild(frame).contentDocument.createElement('a');
  Object.assign(link, { href: URL.createObjectURL(blob), download }).click();
}`;

interface Burst {
  files: number;
  /** From the first call until the last file had its name and content. */
  ms: number;
}

async function burst({ page, downloadFolder }: OpenBrowser, saver: string): Promise<Burst> {
  await delay(REST_MS);
  clearDownloads(downloadFolder);
  const start = await page.evaluate<number>(`(() => {
    for (const frame of document.querySelectorAll('iframe')) frame.remove();
    const start = Date.now();
    for (let n = 0; n < ${COUNT}; n++) (${saver})(new Blob([n]), n + '.txt');
    return start;
  })()`);
  // Who drops files makes this wait end in an error.
  await waitForDownloads(downloadFolder, COUNT, { patience: 3000 }).catch(() => {});
  const times = readdirSync(downloadFolder).map(
    (name) => statSync(join(downloadFolder, name)).ctimeMs,
  );
  return { files: times.length, ms: Math.round(Math.max(...times) - start) };
}

const medianTime = (bursts: Burst[]): number =>
  bursts.map(({ ms }) => ms).sort((a, b) => a - b)[bursts.length >> 1]!;

export default {
  name: 'burst',
  title: `${COUNT} saves in one loop`,
  engines: browserNames,
  async run(engine) {
    const browser = await openBrowser(engine as BrowserName);
    try {
      await browser.page.addScriptTag({ path: builtFile('blobwright.js') });
      await browser.page.addScriptTag({
        path: createRequire(import.meta.url).resolve('file-saver'),
      });
      const ours: Burst[] = [];
      const bare: Burst[] = [];
      for (let round = 0; round < ROUNDS; round++) {
        bare.push(await burst(browser, BARE_LINK));
        ours.push(await burst(browser, SAVE));
      }
      const fewest = Math.min(...ours.map(({ files }) => files));
      const theirs = await burst(browser, FILE_SAVER);
      const figures = [
        {
          measure: 'files lost',
          readings: `${fewest} files on disk; file-saver: ${theirs.files}`,
          value: COUNT - fewest,
          unit: '',
          limit: 0,
        },
        {
          measure: 'time against bare links in frames',
          readings: `${medianTime(ours)} ms / ${medianTime(bare)} ms`,
          value: medianTime(ours) / medianTime(bare),
          unit: '×',
          limit: 2,
        },
      ];
      return { version: browser.version, figures };
    } finally {
      await browser.close();
    }
  },
} satisfies Benchmark;
