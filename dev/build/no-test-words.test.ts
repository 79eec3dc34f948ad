import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { noTestWords } from './no-test-words.mjs';

const config = { plugins: { own: { rules: { noTestWords } } }, rules: { 'own/noTestWords': 2 } };
const reports = (code) => new Linter().verify(code, config).map(({ message }) => message);

test.each([
  'isCapturing()',
  'const IN_TEST = 1',
  'page.__blobwrightCapturing',
  "import './simulated-link.ts'",
  '`for ${1} happy-dom`',
  '/JSDOM/.test(agent)',
  '// Only in tests.',
  'if (options.test) run()',
])('refuses %s', (code) => expect(reports(code)).toEqual([expect.stringMatching(/must not/)]));

test('allows RegExp.test, and words that only contain a forbidden one', () =>
  expect(reports('/a/.test(latest); // the shortest')).toEqual([]));
