// jest-fetch-mock 3 brings node-fetch's Response, which has no web stream.
import { download, readLines } from 'blobwright';
import { captureDownloads } from 'blobwright/testing';
import fetchMock from 'jest-fetch-mock';
import { afterTest } from './support.js';

fetchMock.enableMocks();

test('download() of a mocked answer is captured', async () => {
  const downloads = captureDownloads();
  afterTest(downloads.stop);
  const headers = {
    'Content-Disposition': 'attachment; filename=may.csv',
    'Content-Type': 'text/csv',
  };
  fetchMock.mockResponseOnce('é,2', { headers });
  await download('/export');
  const file = await downloads.next();
  expect([file.name, file.type, await file.text()]).toEqual(['may.csv', 'text/csv', 'é,2']);
});

test('download() of a mocked error rejects', async () => {
  fetchMock.mockResponseOnce('gone', { status: 410 });
  await expect(download('/export')).rejects.toMatchObject({ status: 410, body: 'gone' });
});

test('readLines takes a mocked answer', async () => {
  fetchMock.mockResponseOnce('é\n2');
  expect((await readLines(await fetch('/export')).next()).value).toBe('é');
});
