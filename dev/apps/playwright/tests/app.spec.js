// What the app sees. Each `describe` is a row of the table in docs/apps.md.
import { createHash } from 'node:crypto';
import { expect, test } from 'blobwright/playwright';
import { attachment, html, needs, reply, script, status } from './pages.js';

const integrityOf = (body) => `sha256-${createHash('sha256').update(body).digest('base64')}`;

test.describe("The app's own set-up", () => {
  const CLICK = `document.querySelector('button').onclick = function () { this.textContent = 'Done'; };`;
  const BODY = `<button>Go</button>
    <script src="${script(CLICK)}" integrity="${integrityOf(CLICK)}" crossorigin></script>`;

  for (const [name, value] of Object.entries({
    'Content-Security-Policy': "default-src 'self'",
    'Integrity-Policy': 'blocked-destinations=(script)',
  })) {
    test(name, async ({ page, downloads, objectURLs }) => {
      const link = `<a href="${attachment('a.csv', '1')}">Get</a>`;
      await page.goto(reply({ body: BODY + link, headers: { [name]: value } }));
      await page.getByRole('button').click();
      await expect(page.getByRole('button')).toHaveText('Done');
      await page.getByRole('link').click();
      expect([(await downloads.next()).name, await objectURLs.list()]).toEqual(['a.csv', []]);
    });
  }

  test('`Array.prototype.toJSON`', async ({ page, objectURLs }) => {
    await page.goto(
      html(`<script>Array.prototype.toJSON = function () { return 'x'; }</script>${BODY}`),
    );
    await page.getByRole('button').click();
    await expect(page.getByRole('button')).toHaveText('Done');
    expect(await objectURLs.list()).toEqual([]);
  });

  test('the document is as the server sent it', async ({ page, downloads, objectURLs }) => {
    const body = '<html><head><title>a</title></head><body><p>b</p></body></html>';
    await page.goto(reply({ body }));
    expect(await page.evaluate(() => document.documentElement.outerHTML)).toBe(body);
    expect([downloads.files, await objectURLs.list()]).toEqual([[], []]);
  });

  test("React's `hydrateRoot(document)` finds no mismatch", async ({
    page,
    downloads,
    objectURLs,
  }) => {
    await needs(page, 'self.Promise && self.Symbol && Object.assign');
    const app = script(`var h = React.createElement;
      function App() {
        var label = React.useState('Go');
        var scripts = [].map.call(document.scripts, function (one, key) {
          return h('script', { key: key, src: one.getAttribute('src'), defer: true });
        });
        return h('html', null, h('head', null, scripts),
          h('body', null, h('button', { onClick: function () { label[1]('Done'); } }, label[0])));
      }
      ReactDOM.hydrateRoot(document, h(App), { onRecoverableError: function () { self.mismatch = true; } });`);
    const scripts = ['/umd/react', '/umd/react-dom', app].map(
      (src) => `<script src="${src}" defer></script>`,
    );
    const body = `<!doctype html><html><head>${scripts.join('')}</head><body><button>Go</button></body></html>`;
    await page.goto(reply({ body }));
    await page.getByRole('button').click();
    await expect(page.getByRole('button')).toHaveText('Done');
    expect(await page.evaluate(() => self.mismatch)).toBeUndefined();
    expect([downloads.files, await objectURLs.list()]).toEqual([[], []]);
  });

  test('a service worker answers', async ({ page }) => {
    await needs(page, 'navigator.serviceWorker');
    const worker = script(`onactivate = (event) => event.waitUntil(clients.claim());
      onfetch = (event) => /offline/.test(event.request.url) && event.respondWith(new Response('cached'));`);
    await page.goto(
      html(`<script>navigator.serviceWorker.register('${worker}');
        navigator.serviceWorker.oncontrollerchange = () => fetch('/offline').then((one) => one.text()).then(say);</script>`),
    );
    await expect(status(page)).toHaveText('cached');
  });

  test('nothing is polyfilled or lowered @quick', async ({ page, objectURLs }, { project }) => {
    const lacks = {
      chromium70: ['globalThis', 'Object.fromEntries', 'Element.prototype.checkVisibility'],
      chromium78: ['String.prototype.replaceAll', 'Element.prototype.checkVisibility'],
      chromium102: ['Object.groupBy', 'Element.prototype.checkVisibility'],
      firefox115: ['Object.groupBy'],
      'ie11 (emulated)': ['Promise', 'Symbol', 'Array.from', 'Array.prototype.includes'],
    }[project.name];
    test.skip(!lacks, 'It is one of the browsers of today');
    const tests = lacks.map((path) => {
      const [key, ...owner] = path.split('.').reverse();
      return `typeof ${path} !== 'undefined' || '${key}' in ${owner.reverse().join('.') || 'self'}`;
    });
    await page.goto(html(`<script>say(${tests.join(' || ')})</script>`));
    await expect(status(page)).toHaveText('false');
    expect([await page.evaluate(tests.join(' || ')), await objectURLs.list()]).toEqual([false, []]);
  });
});

test.describe('Uncaught errors', () => {
  let failures;
  // The lead is added as the context closes, which is before this fixture ends.
  const failing = test.extend({
    expectedLead: [
      // eslint-disable-next-line no-empty-pattern
      async ({}, use, testInfo) => {
        await use((pattern) => (failures = pattern));
        if (failures.test(testInfo.errors[0]?.message)) testInfo.expectedStatus = 'failed';
      },
      { auto: true },
    ],
  });

  failing('lead a failure, with their place @quick', async ({ page, expectedLead }) => {
    expectedLead(/^The page threw TypeError: .* \(at \/reply\/app\.js:2:\d+\)\n/);
    const thrown = page.waitForEvent('pageerror');
    await page.goto(html(`<script src="${script('\nnull.total;')}"></script>`));
    await thrown;
    throw new Error('This test fails on purpose, and counts as a pass only with the right lead');
  });
});

test.describe('The syntax of a profile', () => {
  const inline = (code) => `<script>${code}; say('ran')</script>`;
  const ARROW = `(() => say('ran'))()`;
  const cases = [
    ['ios12', 'refuses', 'lookbehind', inline('/(?<=a)b/')],
    ['ie11', 'refuses', 'import()', inline(`false && import('./m.js')`)],
    ['ie11', 'refuses', 'const in for…in', inline('for (const k in {});')],
    ['ie11', 'refuses', 'an arrow in a handler', `<body onload="${ARROW}">`],
    [
      'ie11',
      'refuses',
      'an arrow from another origin',
      `<script src="OTHER${script(ARROW)}"></script>`,
    ],
    [
      'ie11',
      'refuses',
      'an arrow with integrity',
      `<script src="${script(ARROW)}" integrity="${integrityOf(ARROW)}"></script>`,
    ],
    ['safari10', 'runs', 'f(a,)', inline('isNaN(1,)')],
    ['ie9', 'runs', 'a conditional comment', `<!--[if lt IE 10]>${inline('')}<![endif]-->`],
  ];
  for (const [profile, verdict, what, body] of cases) {
    test(`${profile} ${verdict} ${what}`, async ({ page, baseURL }, { project }) => {
      test.skip(project.name !== `${profile} (emulated)`, `It is about ${profile}`);
      await page.goto(html(body.replace('OTHER', baseURL.replace('127.0.0.1', 'localhost'))));
      expect(await status(page).textContent()).toBe(verdict === 'runs' ? 'ran' : '');
    });
  }
});
