import { expect, onTestFinished, test, vi } from 'vitest';
import { chromium } from '../../conformance/engines/index.ts';
import { profileNames } from '../../conformance/profiles/index.ts';
import { freePort } from '../e2e/app-checks.ts';
import { installApp, npm } from './install-app.ts';

test('a Playwright Test project uses each profile', { timeout: 600_000 }, async () => {
  onTestFinished(vi.unstubAllEnvs);
  vi.stubEnv('BLOBWRIGHT_CHROMIUM', await chromium.find());
  vi.stubEnv('PORT', String(await freePort()));
  const output = await npm(await installApp('playwright'), 'test');
  expect(output).toContain(`${2 + profileNames.length} passed`);
});
