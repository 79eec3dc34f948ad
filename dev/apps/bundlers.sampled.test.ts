import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { takeDownloads } from '../downloads.ts';
import { engines } from '../../conformance/engines/index.ts';
import { Refusal, sendFile } from '../../conformance/runner/server/http.ts';
import { startServer } from '../../conformance/runner/server/server.ts';
import { sample } from '../sample.ts';
import { buildApp } from './install-app.ts';

/** Each app, with the oldest engine that its bundler can build for. */
const OLDEST_ENGINES = {
  'webpack-4': 'phantom21',
  'webpack-5': 'phantom21',
  rspack: 'phantom21',
  'vite-legacy': 'phantom21',
  esbuild: 'chromium70',
  browserify: 'phantom21',
};

const APPS = sample(Object.keys(OLDEST_ENGINES), ['webpack-5']);

const scratch = mkdtempSync(join(tmpdir(), 'blobwright-apps-'));
const builds = {};
const sessions = {};
let server;

beforeAll(async () => {
  for (const app of APPS) builds[app] = buildApp(app, join(scratch, app));
  // A build that fails is reported by the tests of its own app.
  await Promise.allSettled(Object.values(builds));
  server = await startServer();
  for (const name of ['phantom21', 'chromium70']) {
    sessions[name] = await engines.find((engine) => engine.name === name).launch();
  }
}, 600_000);

afterAll(async () => {
  await Promise.all([server, ...Object.values(sessions)].map((open) => open?.close()));
  rmSync(scratch, { recursive: true });
});

// Vite has each browser try its modern chunks, so the old ones are meant to fail on those.
const REPORT_ERRORS = `<script>onerror = function (message, url, line) {
  if (document.querySelector('[type=module]') && !/-legacy-/.test(url)) return;
  var request = new XMLHttpRequest();
  request.open('POST', 'report');
  request.send(JSON.stringify({ error: message + ' at ' + url + ':' + line }));
}</script>`;

/** A file of an app's build. Vite writes its own pages; the other bundlers write scripts alone. */
function contentOf(dist, name) {
  const built = existsSync(join(dist, name)) && readFileSync(join(dist, name), 'utf8');
  if (name.endsWith('.html')) {
    const script = `<script src="${name.replace('.html', '.js')}"></script>`;
    const page = built || `<!doctype html><html><head></head><body>${script}</body></html>`;
    return page.replace('<head>', `<head>${REPORT_ERRORS}`);
  }
  if (!built) throw new Refusal(404, `The build has no ${name}`);
  return built;
}

/** Opens a page of an app, and gives what the page reports. */
async function visit(app, engine, page) {
  const dist = await builds[app];
  const session = sessions[engine];
  return new Promise((resolve, reject) => {
    const folder = server.addFolder(async (name, request, response) => {
      if (name !== 'report') return sendFile(response, name, contentOf(dist, name));
      resolve(await json(request));
      response.end();
    });
    onTestFinished(() => folder.remove());
    session.died.then(reject);
    session.open(server.origin + folder.path + page).catch(reject);
  });
}

describe.each(APPS)('an app built by %s', (app) => {
  const oldest = OLDEST_ENGINES[app];

  test(`polyfills, reads and looks up a Blob in ${oldest}`, async () => {
    expect(await visit(app, oldest, 'editor.html')).toEqual({
      name: 'note.txt',
      texts: ['Grüße', 'Grüße'],
      encoding: 'windows-1252',
      lookedUp: true,
      aliases: ['function', 'function', 'function'],
    });
  });

  test(`installs single features in ${oldest}`, async () => {
    const found = await visit(app, oldest, 'single-features.html');
    expect(found).toEqual({ name: 'a.txt', lookedUp: true, text: 'undefined' });
  });

  test(`loads the other entries in ${oldest}`, async () => {
    const found = await visit(app, oldest, 'other-entries.html');
    expect(found).toEqual({ text: 'Grüße', leftToPatch: [], testing: 'function' });
  });

  test('saves files to disk in chromium70', async () => {
    expect(await visit(app, 'chromium70', 'editor.html?save')).toMatchObject([
      { name: 'streamed.txt' },
      { name: 'notes.zip' },
    ]);
    const files = await takeDownloads(sessions.chromium70.downloadFolder, 4);
    const textOf = (name, bytes) =>
      strFromU8(name.endsWith('.zip') ? unzipSync(bytes)['note.txt'] : bytes);
    expect(files.map(({ name, bytes }) => [name, textOf(name, bytes)])).toEqual([
      ['imported.txt', 'Grüße'],
      ['notes.zip', 'Grüße'],
      ['required.txt', 'Grüße'],
      ['streamed.txt', 'Grüße'],
    ]);
  });
});
