import { describe, expect, test } from 'vitest';
import { browserNames } from '../open-browser.ts';
import { useSavingBrowser } from './save-site.ts';

describe.each(browserNames)('saving in %s', (name) => {
  const browser = useSavingBrowser(name);
  const run = (action, argument?) => browser.page.evaluate(action, argument);

  test('20 saves in a loop give 20 files, also from two copies and on a busy page', async () => {
    await run(() => (window.other = blobwright) && 0);
    await browser.page.addScriptTag({ url: '/blobwright.es5.js' });
    await run(() => {
      for (let index = 0; index < 20; index++) {
        if (index % 4) blobwright.save(`file ${index}`, `${index}.txt`);
        else other.saveAs(new Blob([`file ${index}`]), `${index}.txt`);
      }
      for (const end = Date.now() + 200; Date.now() < end;);
    });
    const expected = Array.from({ length: 20 }, (_, index) => [`${index}.txt`, `file ${index}`]);
    expect(await browser.texts(20)).toEqual(Object.fromEntries(expected));
  });

  test('a lone save starts at once, unseen by the page, and its URL is revoked later', async () => {
    const seen = await run(async () => {
      let clicks = 0;
      addEventListener('click', (event) => (clicks++, event.preventDefault()), true);
      const { createObjectURL } = URL;
      const { setTimeout } = window;
      const urls = [];
      const later = [];
      URL.createObjectURL = (blob) => urls[urls.push(createObjectURL(blob)) - 1];
      window.setTimeout = (action, ms) =>
        ms > 10_000 ? later.push(action) : setTimeout(action, ms);
      const saving = blobwright.save('a', 'a.txt');
      const madeAtOnce = urls.length;
      await saving;
      window.isLive = () =>
        fetch(urls[0]).then(
          () => true,
          () => false,
        );
      window.letTimePass = () => later.forEach((action) => action());
      return { clicks, madeAtOnce };
    });
    expect(seen).toEqual({ clicks: 0, madeAtOnce: 1 });
    expect(await browser.texts(1)).toEqual({ 'a.txt': 'a' });
    expect(await run(() => isLive())).toBe(true);
    expect(await run(() => (letTimePass(), isLive()))).toBe(false);
  });

  test('awkward names reach the disk as the result gives them', async () => {
    const names = [
      '.env',
      'CON.txt',
      'a\u202egpj.txt',
      '~a  b\u00a0%41;#&+,[x]~.txt. ',
      '語'.repeat(300) + '.tar.gz',
      '👩‍👧\u{e0067}\ufdd0\u0600.txt',
      'a .b .txt',
      'e\u0301\u2800..txt',
    ];
    const results = await run(
      (names) => Promise.all(names.map((name) => blobwright.save('a', name))),
      names,
    );
    expect(Object.keys(await browser.texts(names.length))).toEqual(
      results.map(({ name }) => name).sort(),
    );
  });

  test('saveAs keeps a blob: URL that the caller revokes, and takes the old boolean', async () => {
    await run(() => {
      const csv = new Blob(['é'], { type: 'text/csv;charset=utf-8' });
      blobwright.saveAs(csv, 'a.csv', true);
      blobwright.saveAs(csv, 'b.csv', false);
      const url = URL.createObjectURL(csv);
      blobwright.saveAs(url, 'c.csv');
      URL.revokeObjectURL(url);
      blobwright.saveAs('data:text/plain,d', 'd.txt');
      blobwright.saveAs(new File(['e'], 'e.txt'));
    });
    expect(await browser.texts(5)).toEqual({
      'a.csv': 'é',
      'b.csv': '\ufeffé',
      'c.csv': 'é',
      'd.txt': 'd',
      'e.txt': 'e',
    });
  });

  test("mode 'browser' saves what is no attachment, and tells of an error page and a time-out", async () => {
    browser.routes['/a.txt'] = (_, response) =>
      response.setHeader('Content-Type', 'text/plain').end('a');
    browser.routes['/silent'] = () => {};
    browser.routes['/page'] = (_, response) =>
      response
        .writeHead(500, { 'Content-Type': 'text/html' })
        .end('<script>top.location = "/gone"</script>');
    const outcomes = await run(async () => {
      const outcome = (url, options) =>
        blobwright.download(url, { mode: 'browser', ...options }).then(
          ({ name }) => name,
          ({ name }) => name,
        );
      // Left by an earlier download, it must not pass for the answer.
      document.cookie = 'fileDownload=true;path=/';
      return [
        await outcome('/silent', { cookie: true, timeout: 150 }),
        await outcome('/page', { cookie: true }),
        await outcome('/a.txt', { headers: { a: 'b' } }),
        await outcome('/a.txt', { body: new Blob(['a']) }),
        document.querySelectorAll('iframe').length,
        await outcome('/a.txt'),
      ];
    });
    expect(outcomes).toEqual([
      'TimeoutError',
      'NotReadableError',
      'TypeError',
      'TypeError',
      0,
      'a.txt',
    ]);
    expect(await browser.texts(1)).toEqual({ 'a.txt': 'a' });
    expect(browser.page.url()).toBe(browser.url);
  });

  test('openInline shows text as text in a frame, and HTML only if allowed', async () => {
    const seen = await run(async () => {
      const target = document.body.appendChild(document.createElement('iframe'));
      const show = (data, options) =>
        new Promise((resolve) => {
          target.onload = () =>
            target.contentWindow.location.protocol === 'blob:' &&
            resolve(target.contentDocument.body.textContent);
          blobwright.openInline(data, { target, ...options }).catch(({ name }) => resolve(name));
        });
      const html = (type) => new Blob(['<b>é</b>'], { type });
      const seen = [await show('<b>é</b>')];
      for (const type of ['text/html', 'image/svg+xml', 'image/png,text/html', ''])
        seen.push(await show(html(type)));
      seen.push(await show(html('text/plain;a=b,text/html')));
      seen.push(await show(html('text/html'), { allowScripts: true }));
      window.open = () => null;
      seen.push(await show('a', { target: '_blank' }));
      return seen;
    });
    expect(seen).toEqual([
      '<b>é</b>',
      ...Array(4).fill('TypeError'),
      '<b>é</b>',
      'é',
      'NotAllowedError',
    ]);
  });

  test('openInline opens its tab before the data comes', async ({ skip }) => {
    skip(name === 'webkit', 'the driver of WebKitGTK cannot reach a second tab');
    await run(() => {
      document.body.innerHTML = '<button>Open</button>';
      document.body.firstChild.onclick = () =>
        blobwright.openInline(new Promise((resolve) => (window.give = resolve)));
    });
    const [tab] = await Promise.all([
      browser.context.waitForEvent('page'),
      browser.page.click('button'),
    ]);
    await run(() => give('é'));
    await expect.poll(() => tab.evaluate(() => document.body.textContent)).toBe('é');
    await tab.close();
  });
});
