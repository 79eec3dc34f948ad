import './msw-globals.js';
import 'fake-indexeddb/auto';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { captureDownloads } from 'blobwright/testing';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { createElement } from 'react';
import { Contacts } from '../src/contacts.js';

const patience = { timeout: Number(process.env.TEST_TIMEOUT ?? 3000) };
const uploads = [];
const server = setupServer(
  http.post('/api/lists', async ({ request }) => {
    const file = (await request.formData()).get('list');
    uploads.push({ name: file.name, type: file.type, text: await file.text() });
    return HttpResponse.json({ id: 7 });
  }),
  http.get('/report', () => new HttpResponse(new Blob(['a,b'], { type: 'text/csv' }))),
);

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
beforeEach(() => void uploads.splice(0));
afterAll(() => server.close());

test('a list is picked, uploaded, kept and exported', async () => {
  const user = userEvent.setup();
  const downloads = captureDownloads();
  render(createElement(Contacts));

  const list = new File(['Zoë\n日本'], 'équipe.txt', { type: 'text/plain' });
  await user.upload(screen.getByLabelText('List'), list);
  await screen.findByText('Uploaded as 7', {}, patience);
  expect(uploads).toEqual([{ name: 'équipe.txt', type: 'text/plain', text: 'Zoë\n日本' }]);

  await user.click(screen.getByText('Export'));
  const file = await downloads.next(patience);
  downloads.stop();
  expect([file.name, file.type]).toEqual(['équipe.csv', 'text/csv']);
  expect(await file.text()).toBe('1,Zoë\r\n2,日本\r\n');
});

test.each([
  [
    'a Request',
    (body) => fetch(new Request(`${location.origin}/api/lists`, { method: 'POST', body })),
  ],
  [
    'XMLHttpRequest, as axios does',
    (body) =>
      new Promise((onloadend) => {
        const request = Object.assign(new XMLHttpRequest(), { onloadend });
        request.open('POST', '/api/lists');
        request.send(body);
      }),
  ],
])('a File in FormData reaches MSW through %s', async (_, send) => {
  const body = new FormData();
  body.append('list', new File(['Zoë'], 'a.txt', { type: 'text/plain' }));
  await send(body);
  expect(uploads).toEqual([{ name: 'a.txt', type: 'text/plain', text: 'Zoë' }]);
});

test('a Blob that MSW answers with arrives as one', async () => {
  const blob = await (await fetch('/report')).blob();
  expect(blob).toBeInstanceOf(Blob);
  expect([blob.type, await blob.text()]).toEqual(['text/csv', 'a,b']);
});
