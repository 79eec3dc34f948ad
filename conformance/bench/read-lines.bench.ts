import { EventEmitter, once } from 'node:events';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { builtFile } from '../engines/locations.ts';
import { browserNames, openBrowser, type BrowserName } from '../engines/open-browser.ts';
import { readBody, sendFile, sendJSON } from '../runner/http.ts';
import { startServer, type Server } from '../runner/server.ts';
import { LINE } from './contests/contest.ts';
import { canMeasureMemory, peakMemoryRise } from './peak-memory.ts';
import type { Benchmark } from './types.ts';

const LINES_PER_MIB = 2 ** 20 / 64;
const MEBIBYTE = LINE.repeat(LINES_PER_MIB);

/** Flat: eight times the input may take this many MB more, which is the collector's leeway. */
const ALLOWANCE = 64;

/** Milliseconds, for a page whose death nobody would hear of. */
const PATIENCE = 300_000;

interface Reading {
  version: string;
  seconds: number;
  megabytes: number;
}

/** Once `start` is answered, it counts the right lines. With no file picked, a Blob repeats a MiB. */
const PAGE = `<!doctype html><meta charset="utf-8"><input type="file">
<script src="blobwright.js"></script>
<script type="module">
  const line = ${JSON.stringify(LINE.trimEnd())};
  const mebibyte = new Blob([(line + '\\n').repeat(${LINES_PER_MIB})]);
  async function count(size) {
    const blob = document.querySelector('input').files[0] ?? new Blob(Array(size).fill(mebibyte));
    let right = 0;
    for await (const found of blobwright.readLines(blob)) if (found === line) right++;
    return right;
  }
  onload = () => setTimeout(async () => {
    const size = await (await fetch('start')).json();
    fetch('end', { method: 'POST', body: await count(size).catch(String) });
  });
</script>`;

/** Serves the page. `count` lets it start, and resolves to what it reports. */
function servePage(server: Server): { url: string; count(size: number): Promise<string> } {
  const events = new EventEmitter();
  const started = once(events, 'start');
  const { path } = server.addFolder(async (name, request, response) => {
    if (name === 'start') return sendJSON(response, (await started)[0]);
    if (name === 'end') events.emit('end', String(await readBody(request)));
    sendFile(response, name, name === 'blobwright.js' ? readFileSync(builtFile(name)) : PAGE);
  });
  return {
    url: `${server.origin}${path}index.html`,
    async count(size) {
      events.emit('start', size);
      return (await once(events, 'end'))[0];
    },
  };
}

/** Each size gets an engine of its own, since a heap that has grown hides the next one's needs. */
async function measure(engine: BrowserName, server: Server, size: number): Promise<Reading> {
  const { url, count } = servePage(server);
  const { page, context, pid, version, died, close } = await openBrowser(engine, url);
  const folder = mkdtempSync(join(tmpdir(), 'blobwright-lines-'));
  const isDetached = engine === 'webkit';
  try {
    // WebKit's inspector would hand the page a copy of a file, and changes how much memory it takes.
    if (isDetached) await context.browser()!.close();
    else {
      const path = join(folder, 'lines.csv');
      for (let written = 0; written < size; written++) appendFileSync(path, MEBIBYTE);
      await page.setInputFiles('input', path);
    }
    const lost = isDetached ? delay(PATIENCE, 'no answer', { ref: false }) : died;
    const start = performance.now();
    const megabytes = await peakMemoryRise(pid, async () => {
      const answer = await Promise.race([count(size), lost]);
      if (Number(answer) !== size * LINES_PER_MIB) throw new Error(`Wrong line count: ${answer}`);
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
      const small = await measure(engine as BrowserName, server, 128);
      const full = await measure(engine as BrowserName, server, 1024);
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
