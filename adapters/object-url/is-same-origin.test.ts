import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { isSameOrigin } from './is-same-origin.ts';

afterEach(() => vi.unstubAllGlobals());

const NativeURL = URL;
const BASE = 'https://a.example/app/';

describe.for(['with', 'without'])('%s a URL constructor', (means) => {
  const check = (...parts) => {
    if (means === 'without') vi.stubGlobal('URL', undefined);
    try {
      return isSameOrigin(...parts);
    } finally {
      vi.stubGlobal('URL', NativeURL);
    }
  };

  test.for([
    ['', true],
    ['../x?y#z', true],
    ['//a.example/x', true],
    ['HTTPS://me:pw@A.example:443', true],
    ['blob:https://a.example/1', true],
    ['blob:https://b.example/1', false],
    ['blob:null/1', false],
    ['http://a.example/', false],
    ['https://a.example:8443/', false],
    ['https://a.example@b.example/', false],
    ['https://a.example.b.example/', false],
    ['/\\b.example', false],
    [' /\t/b.example', false],
    ['data:,a', false],
    ['https://', false],
  ])('%j is %s', ([url, answer]) => expect(check(url, BASE)).toBe(answer));

  test('an opaque origin is not even its own', () => {
    expect(check('b.html', 'file:///a.html')).toBe(false);
    expect(check('data:,a', 'data:,a')).toBe(false);
  });

  test('agrees with the URL parser', () => {
    const piece = [
      'https:',
      'http:',
      '/',
      '//',
      '\\',
      'a.example',
      'b.example',
      ':443',
      '@',
      '?',
      '#',
    ];
    const originOf = (url) => NativeURL.parse(url, BASE)?.origin;
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...piece), maxLength: 6 }), (url) => {
        expect(check(url, BASE)).toBe(originOf(url) === originOf(BASE));
      }),
      { seed: 5, numRuns: 2000 },
    );
  });
});

test('asks for a base where there is no location', () => {
  expect(() => isSameOrigin('/a')).toThrow('give a base');
});
