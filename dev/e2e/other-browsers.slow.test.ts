import { expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../conformance/engines/chromium.ts';
import { onPath } from '../../conformance/engines/locations.ts';
import { openBrowser } from '../open-browser.ts';
import { phantom } from '../../conformance/engines/phantom.ts';
import { announcement } from '../../conformance/engines/waiting.ts';
import { createWorkspace } from '../../conformance/engines/workspace.ts';
import { fixture, runCommand, startCommand } from './run-command.ts';

const TEAM = ['--cases', fixture('team/orders.case.ts'), '--inject', fixture('team/polyfills.ts')];
const SMALL = [...TEAM, '--cases', fixture('small.ts'), '--grep', '^own/|^orders/'];
const TEAM_PASSES = { 'orders/adds-the-totals': { status: 'pass' } };
const UNSEEN = { status: 'skip', message: expect.stringContaining('cannot see the files') };

test("runs a team's modules and polyfills on the engines that Playwright cannot drive", async () => {
  const engines = ['firefox68', 'firefox78', 'qtwebkit', 'phantom21', 'phantom19'];
  const run = await runCommand(['--engine', engines.join(), ...TEAM, '--grep', '^orders/']);
  expect(run.code, run.output()).toBe(0);
  for (const engine of engines)
    expect(run.resultsOn(engine, 'polyfilled')).toMatchObject(TEAM_PASSES);
  expect(run.resultsOn('phantom19', 'native')['orders/adds-the-totals'].status).toBe('fail');
});

test('serve runs the cases in each browser that opens its URL, and shows the results there', async () => {
  const serve = startCommand(['serve', ...SMALL]);
  await expect.poll(serve.output).toMatch(/http:\/\/127\.0\.0\.1:\d+\/\w{20}\//);
  const [url] = /http:\S+/.exec(serve.output());
  for (const path of [
    '/',
    '/0123456789abcdef0123/',
    `${url}package.json`,
    `${url}..%2f..%2fpackage.json`,
  ]) {
    expect((await fetch(new URL(path, url))).status).toBe(404);
  }

  const { page, close } = await openBrowser('chromium', url);
  onTestFinished(close);
  await page.getByText('served-chrome').waitFor();
  await page.getByRole('link').click();
  // The grid of cases starts folded.
  await page.getByText('counts-bytes').first().waitFor({ state: 'attached' });

  const old = await phantom('phantom19').launch();
  onTestFinished(old.close);
  await old.open(url);
  await expect.poll(() => serve.output().split('Report:').length).toBe(3);

  serve.child.kill('SIGINT');
  await serve.exitCode;
  expect(serve.resultsOn('served-chrome', 'polyfilled')).toMatchObject({
    'own/counts-bytes': { status: 'pass' },
    'own/counts-bytes@worker': { status: 'pass' },
    ...TEAM_PASSES,
    'own/downloads': UNSEEN,
  });
  expect(serve.resultsOn('served-browser', 'native')['own/counts-bytes'].status).toBe('fail');
  expect(serve.resultsOn('served-browser', 'polyfilled')['own/counts-bytes'].status).toBe('pass');
});

test.runIf(onPath('chromedriver'))('--webdriver runs the cases through chromedriver', async () => {
  const workspace = createWorkspace();
  onTestFinished(workspace.close);
  const env = { ...process.env, TMPDIR: workspace.root };
  const driver = workspace.start('chromedriver', ['--port=0'], { env });
  const port = await announcement(driver, driver.child.stdout, /successfully on port (\d+)/);

  const args = [
    '--headless',
    '--disable-gpu',
    '--disable-background-networking',
    '--disable-component-update',
  ];
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  const capabilities = {
    browserName: 'chrome',
    'goog:chromeOptions': { binary: await findChromium(), args },
  };
  const run = await runCommand([
    ...['--webdriver', `http://me:secret@127.0.0.1:${port}`],
    ...['--capabilities', JSON.stringify(capabilities)],
    ...SMALL,
  ]);

  expect(run.code, run.output()).toBe(0);
  expect(run.resultsOn('webdriver-chrome', 'polyfilled')).toMatchObject({
    'own/counts-bytes': { status: 'pass' },
    'own/is-clicked': { status: 'pass' },
    ...TEAM_PASSES,
    'own/downloads': UNSEEN,
  });
  expect(run.output() + JSON.stringify(run.results())).not.toContain('secret');
  expect((await (await fetch(`http://127.0.0.1:${port}/sessions`)).json()).value).toEqual([]);
});
