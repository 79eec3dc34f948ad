import { browserEngine } from './browser-engine.ts';
import { findChromium } from './chromium.ts';
import { chromium70, chromium78 } from './chromium70.ts';
import { findFirefox } from './firefox.ts';
import { phantom } from './phantom.ts';
import { qtWebKit } from './qtwebkit.ts';
import { bun, deno, node } from './runtimes.ts';
import { happyDom, jsdom, latestJsdom } from './simulated-doms.ts';
import type { Engine } from './types.ts';
import { findWebKit, findWebKitWithFileSystem } from './webkit.ts';

const WEBKIT_GTK = ['webkit2gtk-driver', 'xvfb'];

/** The engine that profiles run on. */
export const chromium = browserEngine('chromium', findChromium, {
  debian: ['chromium', 'chromium-driver'],
  playwright: 'chromium',
});

/** Every engine, in the order of the reports. */
export const engines: Engine[] = [
  chromium,
  browserEngine('firefox', findFirefox, { debian: ['firefox-esr'], playwright: 'firefox' }),
  browserEngine('webkit', findWebKit, { debian: WEBKIT_GTK, playwright: 'webkit' }),
  browserEngine('webkit-opfs', findWebKitWithFileSystem, { debian: WEBKIT_GTK }),
  deno,
  node,
  bun,
  jsdom,
  latestJsdom,
  happyDom,
  chromium78,
  chromium70,
  qtWebKit,
  phantom('phantom21'),
  phantom('phantom19'),
];
