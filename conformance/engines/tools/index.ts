import { isAtLeast } from '../system/version.ts';

/** An npm package that the toolkit runs, but that is too heavy to be its dependency. */
export interface Tool {
  name: string;
  /** The file in `locks/` that pins it and all that it depends on. `pin.mjs` writes those. */
  lock: string;
  /** A copy in the user's project fits if its version is at least `from`, and less than `below`. */
  from: string;
  below?: string;
}

/** Each jsdom that is pinned after 26, newest first, with the lines of Node that it runs on. */
const NEWER_JSDOMS = [
  { major: '31', nodes: ['22.22.2', '24.15', '26'] },
  { major: '29', nodes: ['20.19', '22.13', '24'] },
];

/** As npm reads `^22.13 || >=24`: the last line is open-ended. */
function runsOn(node: string, lines: string[]): boolean {
  const isInLine = (line: string): boolean =>
    parseInt(line) === parseInt(node) && isAtLeast(node, line);
  return lines.some(isInLine) || isAtLeast(node, lines.at(-1)!);
}

/** The newest jsdom for a version of Node, unless that is 26. */
export function newestJsdom(node: string): Tool | undefined {
  const { major } = NEWER_JSDOMS.find(({ nodes }) => runsOn(node, nodes)) ?? {};
  return major ? { name: 'jsdom', lock: `jsdom-${major}`, from: major } : undefined;
}

export const tools = {
  // Later versions send a command that Firefox 153 ESR rejects.
  playwright: { name: 'playwright-core', lock: 'playwright-core-1', from: '1.64', below: '1.65' },
  swc: { name: '@swc/core', lock: 'swc-core-1', from: '1.16', below: '2' },
  esbuild: { name: 'esbuild', lock: 'esbuild-0', from: '0.21', below: '1' },
  acorn: { name: 'acorn', lock: 'acorn-8', from: '8', below: '9' },
  glob: { name: 'tinyglobby', lock: 'tinyglobby-0', from: '0.2.10', below: '1' },
  selenium: { name: 'selenium-webdriver', lock: 'selenium-webdriver-4', from: '4.20', below: '5' },
  browserslist: { name: 'browserslist', lock: 'browserslist-4', from: '4', below: '5' },
  jsdom: { name: 'jsdom', lock: 'jsdom-26', from: '22' },
  happyDom: { name: 'happy-dom', lock: 'happy-dom-21', from: '20' },
  deno: { name: 'deno', lock: 'deno-2', from: '2' },
  bun: { name: 'bun', lock: 'bun-1', from: '1' },
} satisfies Record<string, Tool>;
