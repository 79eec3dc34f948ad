import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installApp } from '../apps/install-app.ts';
import { importFrom, runPlaywright, type Run } from '../apps/run-playwright.ts';
import type { Benchmark } from './types.ts';

const COUNT = 20;
const ROUNDS = Number(process.env.BLOBWRIGHT_BENCH_ROUNDS) || 3;
const LIMITS: Record<string, number> = { chromium: 1.15, chromium70: 2, firefox115: 2 };

const SUITE = `import { expect, test } from '@playwright/test';
for (let n = 0; n < ${COUNT}; n++) test('logs in ' + n, async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('Name').fill('ada');
  await page.getByRole('button').click();
  await expect(page.getByRole('heading')).toHaveText('user=ada');
});`;

async function secondsFor(app: string, on: Run['on']): Promise<number> {
  importFrom(on ? 'blobwright/playwright' : '@playwright/test', join(app, 'tests/suite.spec.js'));
  const start = performance.now();
  const outcomes = await runPlaywright(app, { on, args: ['suite.spec'] });
  const passed = outcomes.filter(({ status }) => status === 'expected').length;
  if (passed !== COUNT) throw new Error(`Only ${passed} of ${COUNT} tests passed`);
  return (performance.now() - start) / 1000;
}

export default {
  name: 'playwright',
  title: `A Playwright suite of ${COUNT} logins, with two workers`,
  engines: Object.keys(LIMITS),
  async run(engine) {
    const app = await installApp('playwright', mkdtempSync(join(tmpdir(), 'blobwright-bench-')));
    try {
      writeFileSync(join(app, 'tests/suite.spec.js'), SUITE);
      let [ours, plain] = [0, 0];
      for (let round = 0; round < ROUNDS; round++) {
        ours += (await secondsFor(app, { engines: [engine] })) / ROUNDS;
        plain += (await secondsFor(app, undefined)) / ROUNDS;
      }
      const measure = 'time against plain Playwright on Chromium';
      const readings = `${ours.toFixed(1)} s / ${plain.toFixed(1)} s`;
      const figure = { measure, readings, value: ours / plain, unit: '×', limit: LIMITS[engine] };
      return { version: '', figures: [figure] };
    } finally {
      rmSync(app, { recursive: true });
    }
  },
} satisfies Benchmark;
