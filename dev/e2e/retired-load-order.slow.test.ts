import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { engines } from '../../conformance/engines/index.ts';
import { profileNames } from '../../conformance/profiles/index.ts';
import { createPage } from '../../conformance/runner/page/page.ts';
import { builtScript, readScript } from '../../conformance/plan/scripts.ts';
import { startServer } from '../../conformance/runner/server/server.ts';

const sources = {
  blobwright: builtScript('blobwright.es5.js').source,
  blobwrightRetired: builtScript('blobwright-retired.js').source,
};
const trial = readScript(fileURLToPath(new URL('retired/load-orders.js', import.meta.url)));
const performer = `function (order, report) {
  var message;
  try {
    message = JSON.stringify(tryLoadOrders(${JSON.stringify(sources)}));
  } catch (error) {
    message = JSON.stringify(error + ' ' + error.stack);
  }
  report({ results: [{ id: order.id, status: 'skip', message: message }] });
}`;

const emulation = (profile) => [
  builtScript('toolkit/profiles.js'),
  { name: profile, source: `blobwrightProfiles.applyProfile('${profile}');` },
];

const server = await startServer();
afterAll(server.close);

for (const engine of engines) {
  describe.skipIf(engine.obstacle || !(await engine.find()))(engine.name, () => {
    let session;
    beforeAll(async () => {
      session = await engine.launch();
      return session.close;
    });

    const pages = [{ title: 'a page' }];
    if (/^(chromium|firefox|webkit)$/.test(engine.name))
      pages.push({ title: 'a worker', inWorker: true });
    if (engine.name === 'chromium') {
      pages.push(...profileNames.map((profile) => ({ title: `emulated ${profile}`, profile })));
    }

    test.each(pages)(
      '$title: auto and retired come and go in either order',
      async ({ profile = null, inWorker = false }) => {
        const scripts = [...(profile ? emulation(profile) : []), trial];
        const page = createPage(
          server,
          session,
          { scripts, inWorker, performer },
          { engine: engine.name, profile },
        );
        onTestFinished(page.close);
        expect((await page.load()).errors).toEqual([]);
        const { results } = await page.perform({ id: 'load-orders' });
        const attempts = JSON.parse(results[0].message);

        const used = profile === 'ie9' ? 'no typed arrays' : '3,7,7,true,true';
        const { unavailable } = attempts[3];
        expect(attempts).toEqual(Array(4).fill({ used, patched: true, unavailable, left: [] }));
      },
    );
  });
}
