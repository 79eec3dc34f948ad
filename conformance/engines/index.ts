import { browserEngine } from './browser-engine.ts';
import { findChromium } from './chromium.ts';
import { chromium70 } from './chromium70.ts';
import { findFirefox } from './firefox.ts';
import { jsdom } from './jsdom.ts';
import { phantom } from './phantom.ts';
import { deno, node } from './runtimes.ts';
import type { Engine } from './types.ts';
import { findWebKit } from './webkit.ts';

/** The engine that profiles run on. */
export const chromium = browserEngine('chromium', findChromium);

/** Every engine, in the order of the reports. */
export const engines: Engine[] = [
  chromium,
  browserEngine('firefox', findFirefox),
  browserEngine('webkit', findWebKit),
  deno,
  node,
  jsdom,
  chromium70,
  phantom('phantom21'),
  phantom('phantom19'),
];
