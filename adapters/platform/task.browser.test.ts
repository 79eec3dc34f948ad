import { afterEach, expect, test, vi } from 'vitest';
import { pacer } from './task.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.for([
  ["the engine's scheduler", globalThis.scheduler],
  ['no scheduler', undefined],
  ["a page's own `scheduler`", { init() {} }],
])('long work lets a timer run, with %s', async ([, scheduler]) => {
  vi.stubGlobal('scheduler', scheduler);
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
  let hasRun = false;
  setTimeout(() => (hasRun = true));
  const pace = pacer();
  for (let step = 0; step < 100_000 && !hasRun; step++) await pace();
  expect(hasRun).toBe(true);
});
