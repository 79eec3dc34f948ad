import { chromiumDrivers } from './chromium/index.ts';
import type { Driver } from './driver.ts';
import { firefoxDrivers } from './firefox/index.ts';
import { webKitDrivers } from './webkit/index.ts';

/** The engines that Playwright can reach, by name. */
export const drivers: Record<string, Driver> = {
  ...chromiumDrivers,
  ...firefoxDrivers,
  ...webKitDrivers,
};
