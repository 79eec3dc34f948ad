import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtFile } from '../../conformance/engines/locations.ts';
import { browserNames, type BrowserName } from '../../conformance/engines/open-browser.ts';
import { openWithFiles } from '../e2e/open-with-files.ts';
import { createWorkspace } from '../../conformance/engines/workspace.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import { LINE } from './contests/contest.ts';
import { canMeasureMemory, peakMemoryRise } from './peak-memory.ts';
import type { Benchmark } from './types.ts';

declare function countRightLines(): Promise<number>;

const LINES_PER_MIB = 2 ** 20 / 64;
const MEBIBYTE = LINE.repeat(LINES_PER_MIB);

/** Flat: eight times the input may take this many MB more, which is the collector's leeway. */
const ALLOWANCE = 64;

interface Reading {
  version: string;
  seconds: number;
  megabytes: number;
}

const PAGE = `<!doctype html><meta charset="utf-8"><input type="file">
<script src="blobwright.js"></script>
<script>
  async function countRightLines() {
    let right = 0;
    for await (const line of blobwright.readLines(document.querySelector('input').files[0])) {
      if (line === ${JSON.stringify(LINE.trimEnd())}) right++;
    }
    return right;
  }
</script>`;

/** Each size gets an engine of its own, since a heap that has grown hides the next one's needs. */
async function measure(engine: BrowserName, url: string, mebibytes: number): Promise<Reading> {
  const page = await openWithFiles(engine);
  const workspace = createWorkspace();
  try {
    const path = join(workspace.root, 'lines.csv');
    for (let written = 0; written < mebibytes; written++) appendFileSync(path, MEBIBYTE);
    await page.goto(url);
    await page.pick(path);
    const start = performance.now();
    const megabytes = await peakMemoryRise(page.pid, async () => {
      const count = await page.evaluate(() => countRightLines());
      if (count !== mebibytes * LINES_PER_MIB) throw new Error(`Wrong line count: ${count}`);
    });
    return { version: page.version, megabytes, seconds: (performance.now() - start) / 1000 };
  } finally {
    await page.close();
    await workspace.close();
  }
}

export default {
  name: 'read-lines',
  title: '`readLines` through 1 GiB',
  engines: browserNames,
  async run(engine) {
    if (!canMeasureMemory) throw new Error('Cannot measure memory: that needs Linux');
    const server = await startServer();
    const { path } = server.addFolder((name, _request, response) =>
      sendFile(response, name, name === 'blobwright.js' ? readFileSync(builtFile(name)) : PAGE),
    );
    const url = `${server.origin}${path}index.html`;
    try {
      const small = await measure(engine as BrowserName, url, 128);
      const full = await measure(engine as BrowserName, url, 1024);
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
