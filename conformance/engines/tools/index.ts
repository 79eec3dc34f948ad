import satisfies from 'semver/functions/satisfies.js';

/** An npm package that the toolkit runs, but that is too heavy to be its dependency. */
export interface Tool {
  name: string;
  /** The file in `locks/` that pins it and all that it depends on. `pin.mjs` writes those. */
  lock: string;
  /** The versions of a copy in the user's project that fit. */
  range: string;
}

/** Each jsdom that is pinned after 26, newest first, with the versions of Node that it runs on. */
const NEWER_JSDOMS = [
  { major: 31, nodes: '^22.22.2 || ^24.15 || >=26' },
  { major: 29, nodes: '^20.19 || ^22.13 || >=24' },
];

/** The newest jsdom for a version of Node, unless that is 26. */
export function newestJsdom(node: string): Tool | undefined {
  const { major } = NEWER_JSDOMS.find(({ nodes }) => satisfies(node, nodes)) ?? {};
  return major ? { name: 'jsdom', lock: `jsdom-${major}`, range: `>=${major}` } : undefined;
}

export const tools = {
  playwright: { name: 'playwright-core', lock: 'playwright-core-1', range: '^1.64' },
  swc: { name: '@swc/core', lock: 'swc-core-1', range: '^1.16' },
  esbuild: { name: 'esbuild', lock: 'esbuild-0', range: '>=0.21 <1' },
  selenium: { name: 'selenium-webdriver', lock: 'selenium-webdriver-4', range: '^4.20' },
  browserslist: { name: 'browserslist', lock: 'browserslist-4', range: '4' },
  jsdom: { name: 'jsdom', lock: 'jsdom-26', range: '>=22' },
  happyDom: { name: 'happy-dom', lock: 'happy-dom-21', range: '>=20' },
  deno: { name: 'deno', lock: 'deno-2', range: '>=2' },
  bun: { name: 'bun', lock: 'bun-1', range: '>=1' },
} satisfies Record<string, Tool>;
