import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { maskRandomParts } from './mask-random-parts.ts';

const server = { origin: 'http://127.0.0.1:4100', otherOrigin: 'http://127.0.0.1:4200' };
const objectURL = () => `blob:${server.origin}/${randomUUID()}`;

test('masks what changes from run to run, and nothing else', () => {
  const message = `4100 bytes from ${server.otherOrigin}/0123456789abcdef0123/a.txt as ${objectURL()}`;
  expect(
    maskRandomParts({ id: 'a/b', status: 'fail', message }, Object.values(server)),
  ).toStrictEqual({
    id: 'a/b',
    status: 'fail',
    message:
      '4100 bytes from http://127.0.0.1:<port>/<token>/a.txt as blob:http://127.0.0.1:<port>/<id>',
  });
});

test('keeps two sides that masking would make the same', () => {
  const result = { id: 'a/b', status: 'fail', expected: objectURL(), actual: objectURL() };
  expect(maskRandomParts(result, Object.values(server))).toEqual(result);
});
