import { chromiumDrivers } from './chromium/index.ts';
import type { Driver } from './driver.ts';

/** The engines that Playwright can reach, by name. */
export const drivers: Record<string, Driver> = {
  ...chromiumDrivers,
};
