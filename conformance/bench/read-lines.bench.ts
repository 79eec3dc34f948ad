import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as Blobwright from 'blobwright';
import { builtFile } from '../engines/locations.ts';
import { browserNames, openBrowser, type BrowserName } from '../engines/open-browser.ts';
import { sendFile } from '../runner/http.ts';
import { startServer } from '../runner/server.ts';
import { canMeasureMemory, peakMemoryRise } from './peak-memory.ts';
import type { Benchmark } from './types.ts';

declare const blobwright: typeof Blobwright;

/** 64 bytes, with characters of one, two, three and four. */
const LINE = '2026-03-01,Zoë Müller,東京都,😀,plain text to fill it up.';
const LINES_PER_MIB = 2 ** 20 / 64;
const MEBIBYTE = `${LINE}\n`.repeat(LINES_PER_MIB);

/** Flat: eight times the input may take this many MB more, which is the collector's leeway. */
const ALLOWANCE = 64;

interface Reading {
  version: string;
  seconds: number;
  megabytes: number;
}

/** Runs in the page. Without a file in the input, the Blob repeats one MiB. */
async function countLines([line, mebibyte, size]: [string, string, number]): Promise<number> {
  const file = document.querySelector('input')!.files![0];
  const blob = file ?? new Blob(Array(size).fill(new Blob([mebibyte])));
  let count = 0;
  for await (const found of blobwright.readLines(blob)) if (found === line) count++;
  return count;
}

/** Each size gets an engine of its own, since a heap that has grown hides the next one's needs. */
async function measure(engine: BrowserName, url: string, size: number): Promise<Reading> {
  const { page, pid, version, close } = await openBrowser(engine, url);
  const folder = mkdtempSync(join(tmpdir(), 'blobwright-lines-'));
  try {
    await page.addScriptTag({ path: builtFile('blobwright.js') });
    // Playwright would hand WebKitGTK a copy of the file, in memory.
    if (engine !== 'webkit') {
      const path = join(folder, 'lines.csv');
      for (let written = 0; written < size; written++) appendFileSync(path, MEBIBYTE);
      await page.setInputFiles('input', path);
    }
    const start = performance.now();
    const megabytes = await peakMemoryRise(pid, async () => {
      const count = await page.evaluate(countLines, [LINE, MEBIBYTE, size] as [
        string,
        string,
        number,
      ]);
      if (count !== size * LINES_PER_MIB) throw new Error(`Only ${count} lines were right`);
    });
    return { version, megabytes, seconds: (performance.now() - start) / 1000 };
  } finally {
    await close();
    rmSync(folder, { recursive: true });
  }
}

export default {
  name: 'read-lines',
  title: '`readLines` through 1 GiB',
  engines: browserNames,
  async run(engine) {
    if (!canMeasureMemory) throw new Error('Cannot measure memory: that needs Linux');
    const server = await startServer();
    try {
      const { path } = server.addFolder((_name, _request, response) =>
        sendFile(response, 'index.html', '<input type="file">'),
      );
      const small = await measure(engine as BrowserName, server.origin + path, 128);
      const full = await measure(engine as BrowserName, server.origin + path, 1024);
      const memory = {
        measure: 'peak memory',
        readings: `${Math.round(small.megabytes)} MB for 128 MiB`,
        value: full.megabytes,
        unit: ' MB',
        limit: small.megabytes + ALLOWANCE,
      };
      const time = {
        measure: 'time, 8× the input',
        readings: `${full.seconds.toFixed(1)} s / ${small.seconds.toFixed(1)} s`,
        value: full.seconds / small.seconds,
        unit: '×',
        limit: 12,
      };
      return { version: full.version, figures: [memory, time] };
    } finally {
      await server.close();
    }
  },
} satisfies Benchmark;
