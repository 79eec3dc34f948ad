import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { builtFile } from '../../conformance/engines/locations.ts';
import { browserNames, type BrowserName } from '../open-browser.ts';
import { openWithFiles } from '../e2e/open-with-files.ts';
import { createWorkspace } from '../../conformance/engines/workspace.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import { LINE } from './contests/contest.ts';
import { canMeasureMemory, peakMemoryRise } from './peak-memory.ts';
import type { Benchmark, Figure } from './types.ts';

declare function countRightLines(): Promise<number>;

const LINES_PER_MIB = 2 ** 20 / 64;
const MEBIBYTE = LINE.repeat(LINES_PER_MIB);

/** Flat: eight times the input may take this many MB more, which is the collector's leeway. */
const ALLOWANCE = 64;

/** In MB. */
const DENO_LIMIT = 200;

const secondsSince = (start: number): number => (performance.now() - start) / 1000;

interface Reading {
  version: string;
  /** How many lines were right. */
  count: number;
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

/** It prints its version, how many lines were right, and its whole peak of memory in kB. */
const DENO_SCRIPT = `
  import { readLines } from ${JSON.stringify(pathToFileURL(builtFile('esm/adapters/index.js')))};
  let right = 0;
  for await (const line of readLines((await Deno.open(Deno.args[0])).readable)) {
    if (line === ${JSON.stringify(LINE.trimEnd())}) right++;
  }
  const [, peak] = /VmHWM:\\s*(\\d+)/.exec(Deno.readTextFileSync('/proc/self/status'));
  console.log(JSON.stringify([Deno.version.deno, right, Number(peak)]));`;

async function readInDeno(path: string): Promise<Reading> {
  const start = performance.now();
  const { stdout } = await execa({ preferLocal: true })`deno eval ${DENO_SCRIPT} ${path}`;
  const [version, count, peak] = JSON.parse(stdout);
  return { version, count, megabytes: (peak * 1024) / 1e6, seconds: secondsSince(start) };
}

/** Each size gets an engine of its own, since a heap that has grown hides the next one's needs. */
async function readInBrowser(engine: BrowserName, path: string): Promise<Reading> {
  const server = await startServer();
  const folder = server.addFolder((name, _request, response) =>
    sendFile(response, name, name === 'blobwright.js' ? readFileSync(builtFile(name)) : PAGE),
  );
  const page = await openWithFiles(engine);
  try {
    await page.goto(`${server.origin}${folder.path}index.html`);
    await page.pick(path);
    const start = performance.now();
    let count = 0;
    const megabytes = await peakMemoryRise(page.pid, async () => {
      count = await page.evaluate(() => countRightLines());
    });
    return { version: page.version, count, megabytes, seconds: secondsSince(start) };
  } finally {
    await page.close();
    await server.close();
  }
}

async function measure(engine: string, mebibytes: number): Promise<Reading> {
  const workspace = createWorkspace();
  try {
    const path = join(workspace.root, 'lines.csv');
    for (let written = 0; written < mebibytes; written++) appendFileSync(path, MEBIBYTE);
    const reading = await (engine === 'deno'
      ? readInDeno(path)
      : readInBrowser(engine as BrowserName, path));
    if (reading.count === mebibytes * LINES_PER_MIB) return reading;
    throw new Error(`Wrong line count: ${reading.count}`);
  } finally {
    await workspace.close();
  }
}

export default {
  name: 'read-lines',
  title: '`readLines` through 1 GiB',
  engines: [...browserNames, 'deno'],
  async run(engine) {
    if (!canMeasureMemory) throw new Error('Cannot measure memory: that needs Linux');
    const small = await measure(engine, 128);
    const full = await measure(engine, 1024);
    const memoryFor = (size: string, { megabytes }: Reading, limit?: number): Figure => ({
      measure: `peak memory, ${size}`,
      readings: engine === 'deno' ? 'the whole process' : 'the rise',
      value: megabytes,
      unit: ' MB',
      limit,
    });
    const limit = engine === 'deno' ? DENO_LIMIT : small.megabytes + ALLOWANCE;
    const time = {
      measure: 'time, 8× the input',
      readings: `${full.seconds.toFixed(1)} s / ${small.seconds.toFixed(1)} s`,
      value: full.seconds / small.seconds,
      unit: '×',
      limit: 12,
    };
    const figures = [memoryFor('128 MiB', small), memoryFor('1 GiB', full, limit), time];
    return { version: full.version, figures };
  },
} satisfies Benchmark;
