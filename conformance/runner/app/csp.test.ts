import { expect, test } from 'vitest';
import { allowHarness } from './csp.ts';

test.each([
  ["default-src 'self'", "default-src 'self'; script-src 'self' B; connect-src 'self' B"],
  ["default-src 'none'", "default-src 'none'; script-src B; connect-src B"],
  ['img-src data:', 'img-src data:'],
  // A nonce would switch 'unsafe-inline' off.
  ["script-src 'unsafe-inline'", "script-src 'unsafe-inline' B"],
  ["script-src 'nonce-a' 'strict-dynamic'", "script-src 'nonce-a' 'strict-dynamic' B 'nonce-N'"],
  ["SCRIPT-SRC a; script-src b; script-src-elem 'none'", 'script-src a B; script-src-elem B'],
  ['script-src a, connect-src b; upgrade-insecure-requests', 'script-src a B, connect-src b B'],
])('adds only the harness to %s', (policy, amended) => {
  expect(allowHarness(policy, { base: 'B', nonce: 'N', framed: false })).toBe(amended);
});
