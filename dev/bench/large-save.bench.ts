import type * as Blobwright from 'blobwright';
import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createReadStream, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { waitForDownloads } from '../downloads.ts';
import { marionetteSession } from '../../conformance/engines/drivers/firefox-marionette.ts';
import { startFirefox } from '../../conformance/engines/drivers/firefox-process.ts';
import { findFirefox } from '../../conformance/engines/firefox.ts';
import { builtFile, required } from '../../conformance/engines/locations.ts';
import { browserNames, openBrowser, type BrowserName } from '../open-browser.ts';
import type { OpenBrowser } from '../../conformance/engines/types.ts';
import { sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import { watchDownload } from '../e2e/watch-download.ts';
import { canMeasureMemory, peakMemoryRise } from './peak-memory.ts';
import type { Benchmark } from './types.ts';

declare const blobwright: typeof Blobwright;

/** A file of `size` bytes in chunks of 1 MiB. Each write is `step` chunks after the one before. */
interface Plan {
  size: number;
  /** It must share no factor with the number of chunks, so that each is written once. */
  step: number;
  live?: boolean;
}

/** The file, in fresh chunks as a network gives them. No two are alike. It runs in the page too. */
function* chunks({ size, step }: Plan): Generator<{ position: number; data: Uint8Array }> {
  const pattern = new Uint8Array(2 ** 20).map((_, index) => index % 251);
  const count = Math.ceil(size / pattern.length);
  for (let index = 0; index < count; index++) {
    const position = ((index * step) % count) * pattern.length;
    const chunk = pattern.slice();
    new DataView(chunk.buffer).setUint32(0, position + 1, true);
    yield { position, data: chunk.subarray(0, size - position) };
  }
}

/** Runs in the page. It waits for the server before the first write, and before the close. */
async function saveChunks(plan: Plan): Promise<string> {
  await fetch('ready');
  const stream = blobwright.createWriteStream('large.bin', {
    size: plan.size,
    live: plan.live,
    serviceWorker: '/blobwright-sw.js',
  });
  const writer = stream.getWriter();
  for (const { position, data } of chunks(plan))
    await writer.write(plan.step === 1 ? data : { type: 'write', position, data });
  await fetch('written');
  await writer.close();
  return (await stream.result).via;
}

function* bytesInOrder(size: number): Generator<Uint8Array> {
  for (const { data } of chunks({ size, step: 1 })) yield data;
}

async function sha256(parts: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const part of parts) hash.update(part);
  return hash.digest('hex');
}

const pageFor = (plan: Plan): string => `<script src="blobwright.js"></script><script>
  ${chunks};
  (${saveChunks})(${JSON.stringify(plan)}).catch(String).then((outcome) => fetch('ended?' + outcome));
</script>`;

interface Browser extends Pick<OpenBrowser, 'close' | 'downloadFolder' | 'pid' | 'version'> {
  hasBegunDownload(): boolean;
}

async function openWithPlaywright(engine: string, url: string): Promise<Browser> {
  const browser = await openBrowser(engine as BrowserName, url, { persistent: true });
  return { ...browser, hasBegunDownload: watchDownload(browser) };
}

/** Playwright has Firefox collect each response's body, and so all of a live download. */
function openWithMarionette(url: string): Promise<Browser> {
  return startFirefox(required('firefox', findFirefox()), {}, async (firefox) => {
    const { downloadFolder, program } = firefox;
    const { open, close, version } = await marionetteSession(firefox);
    await open(url);
    const hasBegunDownload = (): boolean => readdirSync(downloadFolder).length > 0;
    return { close, downloadFolder, pid: program.child.pid!, version, hasBegunDownload };
  });
}

async function measure(plan: Plan, engine: string): ReturnType<Benchmark['run']> {
  if (!canMeasureMemory) throw new Error('Cannot measure memory: it needs the /proc of Linux');
  const server = await startServer();
  const requests = new EventEmitter();
  const folder = server.addFolder((name, request, response) => {
    if (requests.emit(name, response, request)) return;
    sendFile(response, name, name.endsWith('.js') ? readFileSync(builtFile(name)) : pageFor(plan));
  });
  const ready = once(requests, 'ready');
  const url = server.origin + folder.path + 'index.html';
  const opening =
    plan.live && engine === 'firefox' ? openWithMarionette(url) : openWithPlaywright(engine, url);
  const browser = await opening.catch(async (error) => {
    await server.close();
    throw error;
  });
  try {
    let via = '';
    let hasBegun = false;
    requests.on('written', (response) => {
      hasBegun = browser.hasBegunDownload();
      response.end();
    });
    const [start] = await ready;
    const rise = await peakMemoryRise(browser.pid, async () => {
      start.end();
      const [response, request] = await once(requests, 'ended');
      response.end();
      via = decodeURIComponent(request.url.split('?')[1]);
      if (via.includes('Error')) throw new Error(via);
      await waitForDownloads(browser.downloadFolder, 1, { patience: 120_000 });
    });
    if (plan.live && !hasBegun) throw new Error('No download began before the stream ended');

    const path = join(browser.downloadFolder, 'large.bin');
    const { size } = statSync(path);
    const hash = await sha256(createReadStream(path, { highWaterMark: 2 ** 20 }));
    if (size !== plan.size || hash !== (await sha256(bytesInOrder(size)))) {
      throw new Error(`The file on disk, of ${size} bytes, is not what was written`);
    }
    const readings = `${size} bytes via ${via}, SHA-256 ${hash.slice(0, 8)}… as written`;
    const figure = { measure: 'rise in memory', readings, value: rise, unit: ' MB', limit: 300 };
    return { version: browser.version, figures: [figure] };
  } finally {
    await browser.close();
    await server.close();
  }
}

export default [
  {
    name: 'large-save',
    title: 'Saving a stream of 2^31 + 1 bytes',
    engines: [...browserNames, 'webkit-opfs'],
    run: (engine) => measure({ size: 2 ** 31 + 1, step: 1 }, engine),
  },
  {
    name: 'out-of-order',
    title: 'Saving 1 GiB that is written out of order',
    // In `webkit-opfs` the file exceeds the quota, and the save rejects.
    engines: browserNames,
    run: (engine) => measure({ size: 2 ** 30, step: 389 }, engine),
  },
  {
    name: 'live',
    title: 'A live download of 2^31 + 1 bytes',
    engines: browserNames,
    run: (engine) => measure({ size: 2 ** 31 + 1, step: 1, live: true }, engine),
  },
] satisfies [Benchmark, Benchmark, Benchmark];
