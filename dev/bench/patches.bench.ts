import type * as Blobwright from 'blobwright';
import { createWriteStream } from 'blobwright';
import { readFileSync } from 'node:fs';
import { takeDownloads } from '../downloads.ts';
import { builtFile } from '../../conformance/engines/locations.ts';
import { openBrowser } from '../open-browser.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import type { Benchmark, Figure } from './types.ts';

declare const blobwright: typeof Blobwright;

const ROUNDS = 5;

/** Writes 4 MiB and then scattered single bytes, and gives the milliseconds. It runs in the page too. */
async function patch(stream: Blobwright.SaveStream, count: number): Promise<number> {
  const start = performance.now();
  await stream.write(new Uint8Array(2 ** 22));
  for (let index = 0; index < count; index++)
    await stream.write({ type: 'write', position: (index * 104_729) % 2 ** 22, data: 'x' });
  await stream.close();
  return performance.now() - start;
}

function requirePatches(bytes: Uint8Array, count: number): void {
  const found = bytes.filter(Boolean).length;
  if (found !== count) throw new Error(`The file has ${found} of ${count} patches`);
}

type Run = () => Promise<number>;

/** The two take turns, and their medians are compared. */
async function compare(measure: string, limit: number, ...runs: [Run, Run]): Promise<Figure> {
  const times: number[][] = [[], []];
  for (let turn = 0; turn < 2 * ROUNDS; turn++) times[turn % 2]!.push(await runs[turn % 2]!());
  const medians = times.map((each) => each.toSorted((a, b) => a - b)[ROUNDS >> 1]!);
  const readings = medians.map((time) => `${Math.round(time)} ms`).join(' / ');
  return { measure, readings, value: medians[0]! / medians[1]!, unit: '×', limit };
}

async function inNode(): ReturnType<Benchmark['run']> {
  const run = (count: number) => async () => {
    let file!: Blob;
    const time = await patch(createWriteStream('a', { fallback: (blob) => (file = blob) }), count);
    requirePatches(new Uint8Array(await file.arrayBuffer()), count);
    return time;
  };
  const figure = await compare('time, 30,000 against 3,000', 15, run(30_000), run(3000));
  return { version: process.versions.node, figures: [figure] };
}

async function inWebKit(): ReturnType<Benchmark['run']> {
  const server = await startServer();
  const page = `<script src="blobwright.js"></script><script>${patch}</script>`;
  const { path } = server.addFolder((name, _, response) =>
    sendFile(response, name, name === 'blobwright.js' ? readFileSync(builtFile(name)) : page),
  );
  try {
    const browser = await openBrowser('webkit', `${server.origin}${path}index.html`);
    const run = (serviceWorker?: string) => async () => {
      const time = await browser.page.evaluate(
        (options) => patch(blobwright.createWriteStream('a', options), 800),
        { serviceWorker },
      );
      requirePatches((await takeDownloads(browser.downloadFolder, 1))[0]!.bytes, 800);
      return time;
    };
    const measure = 'time for 800, service worker against memory';
    const figure = await compare(measure, 2, run('/blobwright-sw.js'), run()).finally(
      browser.close,
    );
    return { version: browser.version, figures: [figure] };
  } finally {
    await server.close();
  }
}

export default {
  name: 'patches',
  title: 'Patches of one byte in 4 MiB',
  engines: ['node', 'webkit'],
  run: (engine) => (engine === 'node' ? inNode() : inWebKit()),
} satisfies Benchmark;
