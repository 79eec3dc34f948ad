import { expect, test, vi } from 'vitest';
import { installFeatures } from './install.ts';

const feature = (id, install, probe = (scope) => scope[id]) => ({
  id,
  probe,
  requires: () => true,
  install: install ?? ((scope, patch) => patch.define(scope, id, () => id)),
});

test.each([
  [
    'throws half way',
    (scope, patch) => {
      patch.define(scope, 'kept', () => 'changed');
      patch.define(Object.freeze({}), 'member', 1);
    },
  ],
  ['leaves its probe failing', (scope, patch) => patch.define(scope, 'kept', () => 'changed')],
])('takes back an installer that %s, and only that one', (_, install) => {
  const kept = () => {};
  const scope = { kept };
  const features = [feature('before'), feature('faulty', install), feature('after')];
  expect(installFeatures(features, scope)).toMatchObject({
    patched: ['before', 'after'],
    unavailable: ['faulty'],
  });
  expect(Object.keys(scope)).toEqual(['kept', 'before', 'after']);
  expect(scope.kept).toBe(kept);
});

test('leaves a mock in its place', () => {
  const mock = vi.fn();
  const scope = { mocked: mock };
  installFeatures([feature('mocked', undefined, (now) => now.mocked !== mock)], scope);
  expect(scope.mocked).toBe(mock);
});
