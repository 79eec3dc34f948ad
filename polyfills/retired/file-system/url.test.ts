import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isValidName } from './path.ts';
import { formatURL, parseURL } from './url.ts';

const origin = 'https://example.com:8443';

test('every path comes back from its URL', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'%#?. 2Ff'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  const name = fc.string({ unit }).filter((text) => text && isValidName(text));
  fc.assert(
    fc.property(fc.constantFrom('temporary', 'persistent'), fc.array(name), (root, names) => {
      const path = [root, ...names];
      expect(parseURL(formatURL(origin, path))).toEqual({ origin, path });
    }),
    { seed: 1 },
  );
});

test.each([
  ['temporary', ['temporary']],
  ['temporary/a b/100%.txt?x#y', ['temporary', 'a b', '100%.txt']],
  ['temporary/../../persistent/a', ['temporary', 'persistent', 'a']],
  ['temporaryx/a', undefined],
])('a URL that ends in %s leads to %j', (ending, path) => {
  expect(parseURL(`filesystem:${origin}/${ending}`)?.path).toEqual(path);
});
