// Each engine has a launcher in this folder. Below them lie:
//   drivers/  the ways to talk to a running engine     embedders/  our program that runs one
//   tools/    pinned npm packages, and their cache     setup/      what `blobwright setup` does
//   system/   what is particular to this machine
import { chromium } from './chromium.ts';
import { chromium70, chromium78 } from './chromium70.ts';
import { firefox } from './firefox.ts';
import { firefox115, firefox140, firefox68, firefox78 } from './old-firefox.ts';
import { phantom } from './phantom.ts';
import { chromium102, qtWebKit } from './qt.ts';
import { bun, deno, node } from './runtimes.ts';
import { happyDom, jsdom, latestJsdom } from './simulated-doms.ts';
import type { BuildName, Engine } from './types.ts';
import { webKit, webKitWithFileSystem } from './webkit.ts';
import { wpe } from './wpe.ts';

export { chromium };

/** Today's three browsers. */
export const browserNames = ['chromium', 'firefox', 'webkit'] satisfies BuildName[];

/** Every engine, in the order in which a run starts them. */
export const engines: Engine[] = [
  chromium,
  firefox,
  webKit,
  webKitWithFileSystem,
  deno,
  node,
  bun,
  jsdom,
  latestJsdom,
  happyDom,
  chromium102,
  chromium78,
  chromium70,
  firefox140,
  firefox115,
  firefox78,
  firefox68,
  wpe,
  qtWebKit,
  phantom('phantom21'),
  phantom('phantom19'),
];
