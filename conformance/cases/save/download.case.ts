import type { HttpError } from 'blobwright';
import { defineCase } from '../kit/define.ts';
import { utf8 } from '../kit/read-back.ts';
import { HUGE, sampleContent } from '../kit/samples.ts';
import { expectFiles, expectLargeFile, file, needLargeDownloads, savesFiles } from './disk.ts';

defineCase('download/name-from-header', savesFiles, async (t) => {
  const headers = [
    `attachment; filename="x"; filename*=UTF-8''%D1%82.jpg`,
    'attachment; filename="a.zip";',
    'attachment; filename="../../a.txt"',
  ];
  const routes = headers.map((header) =>
    t.host.route({ headers: { 'Content-Disposition': header }, body: 'é' }),
  );
  await Promise.all(routes.map((route) => route.then((url) => t.blobwright.download(url))));
  await expectFiles(t, file('a.txt', 'é'), file('a.zip', 'é'), file('т.jpg', 'é'));
});

defineCase('download/name-from-url-of-another-origin', savesFiles, async (t) => {
  const headers = { 'Content-Disposition': 'attachment; filename="hidden.pdf"' };
  const url = await t.host.route({
    path: 'r%C3%A9.pdf?x=1',
    headers,
    body: [0, 255],
    crossOrigin: true,
  });
  await t.blobwright.download(url);
  await expectFiles(t, file('ré.pdf', [0, 255]));
  t.equal((await t.host.requests(url)).length, 1, 'the number of requests');
});

defineCase('download/failures-leave-no-file', savesFiles, async (t) => {
  const { download } = t.blobwright;
  const missing = await t.host.route({ status: 404, body: '{"error":"é"}' });
  const error = (await t.rejects(download(missing), 'HttpError')) as HttpError;
  t.equal([error.status, error.body], [404, '{"error":"é"}']);
  await t.rejects(
    download(await t.host.route({ body: 'first half, second half', cutAfter: 11 })),
    'TypeError',
  );
  await t.rejects(download(' Java\nScript:void 0'), 'TypeError');
  // Files start in order, so one of those would be there before this one.
  await t.blobwright.save('z', 'z.txt');
  await expectFiles(t, file('z.txt', 'z'));
});

defineCase('download/post-with-token', savesFiles, async (t) => {
  const url = await t.host.route({ body: 'report' });
  let loaded = 0;
  await t.blobwright.download(url, {
    name: 'a.txt',
    method: 'POST',
    headers: { Authorization: 'Bearer abc' },
    body: '{"id":7}',
    onProgress: (progress) => (loaded = progress.loaded),
  });
  await expectFiles(t, file('a.txt', 'report'));
  const requests = await t.host.requests(url);
  t.equal(
    requests.map(({ method, headers, body }) => [method, headers.authorization, body]),
    [['POST', 'Bearer abc', utf8('{"id":7}')]],
  );
  t.equal(loaded, 6, 'the last progress');
});

defineCase(
  'download/form-post-in-browser',
  { needs: ['blobwright', 'document', 'downloads'] },
  async (t) => {
    const url = await t.host.route({
      headers: {
        'Content-Disposition': 'attachment; filename="a.txt"',
        'Set-Cookie': 'fileDownload=true; path=/',
      },
      body: 'report',
    });
    await t.blobwright.download(url, {
      mode: 'browser',
      body: { submit: '"é', id: [1, 2] },
      cookie: true,
    });
    t.equal(await t.host.downloads(1), [file('a.txt', 'report')]);
    t.equal(
      (await t.host.requests(url)).map(({ body }) => body),
      [utf8('submit=%22%C3%A9&id=1&id=2')],
    );
    t.ok(!/fileDownload/.test(document.cookie), 'the cookie is removed');
  },
);

defineCase('download/large-file', savesFiles, async (t) => {
  needLargeDownloads(t);
  const url = await t.host.route({ path: 'large.bin', body: sampleContent(HUGE) });
  await Promise.all([
    t.blobwright.download(url),
    expectLargeFile(t, 'large.bin', sampleContent(HUGE)),
  ]);
});
