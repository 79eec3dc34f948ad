import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { install } from '../../index.ts';

/** Requests an object URL in jsdom, which has none of its own, and revokes it on the way. */
function requestWithRevoke(when) {
  const { window } = new JSDOM('', { url: 'https://a.test/', runScripts: 'outside-only' });
  install({ scope: window });
  const url = window.URL.createObjectURL(new window.Blob(['text']));
  const request = new window.XMLHttpRequest();
  if (when === 'before open()') window.URL.revokeObjectURL(url);
  request.open('GET', url);
  window.URL.revokeObjectURL(url);
  request.send();
  return new Promise((resolve) => {
    request.onloadend = () => resolve([request.status, request.responseText]);
  });
}

test.each([
  ['before open()', [0, '']],
  ['after open()', [200, 'text']],
])('a request for an object URL that is revoked %s gives %j', async (when, outcome) => {
  expect(await requestWithRevoke(when)).toEqual(outcome);
});
