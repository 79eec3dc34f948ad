// Every way to save, while the browser is paused, answers are cut or stall, and calls are aborted.
// BLOBWRIGHT_CALLS and BLOBWRIGHT_SEED choose a longer or a different run.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { browserNames, engines } from '../../conformance/engines/index.ts';
import { liveProcesses } from '../../conformance/engines/system/processes.ts';
import { contentOf, FETCHING, LOCAL } from './fixtures/faulty-calls.js';
import { listen, pause } from './save-site.ts';

const COUNT = Number(process.env.BLOBWRIGHT_CALLS ?? 200);
const seed = Number(process.env.BLOBWRIGHT_SEED ?? 1);

/** How the server answers. After `hangs`, only an abort or a timeout ends the call. */
const FAULTS = {
  none: (response, body) => response.end(body),
  slow(response, body, half) {
    response.write(body.slice(0, half));
    setTimeout(() => response.end(body.slice(half)), 300);
  },
  cut: (response, body, half) => response.write(body.slice(0, half), () => response.socket?.end()),
  hangs: (response, body, half) => response.write(body.slice(0, half)),
  fails: (response, body, half) => response.writeHead(500).write(body.slice(0, half)),
};

const draw = (arbitrary) => fc.sample(fc.noBias(arbitrary), { seed, numRuns: COUNT });
const between = (min, max) => fc.integer({ min, max });

function planCalls(origins) {
  const drawn = fc.record({
    use: fc.constantFrom(...Object.keys({ ...FETCHING, ...LOCAL })),
    // One in 100 is too large for memory, and goes through a store.
    size: fc.oneof({ arbitrary: between(200, 100_000), weight: 99 }, fc.constant(4_500_000)),
    fault: fc.constantFrom('none', 'none', ...Object.keys(FAULTS)),
    origin: fc.constantFrom(...origins),
    headers: fc.constantFrom({}, { Connection: 'close' }, { 'Content-Encoding': 'identity' }),
    abortAfter: fc.oneof({ arbitrary: fc.constant(null), weight: 3 }, between(0, 300)),
  });
  return draw(drawn).map((call, id) => {
    const fault = call.use in FETCHING ? call.fault : 'none';
    const ending = call.use === 'download' ? { timeout: 300 } : { abortAfter: 400 };
    return { ...call, id, fault, url: call.origin + id, ...(fault === 'hangs' && ending) };
  });
}

const script = buildSync({
  entryPoints: ['dev/e2e/fixtures/faulty-calls.js'],
  bundle: true,
  globalName: 'page',
  target: 'es2018',
  write: false,
}).outputFiles[0].text;

/** Serves the page and the calls' files, and knows which of those answers are still open. */
async function startSite(engine) {
  const open = new Set();
  let report;
  const outcomes = new Promise((resolve) => (report = resolve));
  function answer(request, response) {
    if (request.url === '/outcomes')
      return json(request)
        .then(report)
        .then(() => response.end());
    if (request.url === '/page.js') return response.end(script);
    const call = request.url !== '/' && calls[request.url.slice(1)];
    if (!call) {
      return response
        .setHeader('Content-Type', 'text/html; charset=utf-8')
        .end(
          `<script src=page.js></script><script>onload = () => page.makeCalls(${JSON.stringify(calls)})</script>`,
        );
    }
    const entry = { id: call.id };
    open.add(entry);
    response.on('close', () => open.delete(entry));
    response.setHeaders(
      new Headers({
        ...call.headers,
        'Access-Control-Allow-Origin': '*',
        'Cache-Control': 'no-store',
        'Content-Length': call.size,
        'Content-Type': 'application/octet-stream',
      }),
    );
    FAULTS[call.fault](response, contentOf(call), call.size >> 1);
    // Firefox notices that a body was cancelled only with its next byte, unless its fetch is aborted,
    // which we cannot do to a Response that is handed to us.
    if (engine.startsWith('firefox') && call.use !== 'download' && /hangs|fails/.test(call.fault)) {
      const trickle = setInterval(() => response.write('.'), 1500);
      response.on('close', () => clearInterval(trickle));
    }
  }
  const servers = [createServer(answer), createServer(answer)];
  onTestFinished(() => servers.forEach((server) => server.close().closeAllConnections()));
  const origins = await Promise.all(servers.map(listen));
  const calls = planCalls(origins);
  return { url: origins[0], calls, open, outcomes };
}

const ownChildren = () =>
  liveProcesses().flatMap(({ pid, parent }) => (parent === process.pid ? pid : []));

async function pauseNowAndThen(pids, until) {
  let isOver = false;
  until.then(() => (isOver = true));
  for (const [running, paused] of draw(fc.tuple(between(300, 3000), between(100, 800)))) {
    await delay(running);
    if (isOver) return;
    await Promise.all(pids.map((pid) => pause(pid, paused)));
  }
}

function isExact(call, bytes) {
  if (call.use !== 'saveZip') return bytes.toString() === contentOf(call);
  const { a, b } = unzipSync(bytes);
  return [a, b].every((entry) => strFromU8(entry) === contentOf(call));
}

test.for([...browserNames, 'chromium70', 'firefox115'])(
  `in %s, each of ${COUNT} calls leaves its exact file, or rejects and leaves nothing`,
  { timeout: 120_000 + COUNT * 500 },
  async (name, { skip }) => {
    const engine = engines.find((candidate) => candidate.name === name);
    skip(!!engine.obstacle || !(await engine.find()), engine.obstacle ?? 'it is not installed');
    const site = await startSite(name);
    const earlier = ownChildren();
    const session = await engine.launch();
    onTestFinished(session.close);
    const started = ownChildren().filter((pid) => !earlier.includes(pid));
    await Promise.all([session.open(site.url), pauseNowAndThen(started, site.outcomes)]);

    const outcomes = await site.outcomes;
    const calls = site.calls.map((call) => ({ ...call, outcome: outcomes[call.id] }));
    const resolved = calls.filter(({ outcome }) => outcome === 'resolved');
    const files = await takeDownloads(session.downloadFolder, resolved.length);
    expect(files.map(({ name }) => name)).toEqual(resolved.map(({ id }) => `${id}`).sort());
    expect(
      files
        .filter(({ name, bytes }) => !isExact(calls[name], bytes))
        .map(({ name }) => calls[name]),
    ).toEqual([]);
    await expect.poll(() => [...site.open].map(({ id }) => calls[id])).toEqual([]);

    // Rejecting everything would meet the rule too.
    const unharmed = calls.filter(
      (call) => /none|slow/.test(call.fault) && call.abortAfter === null,
    );
    expect(unharmed.filter(({ outcome }) => outcome !== 'resolved')).toEqual([]);
  },
);
