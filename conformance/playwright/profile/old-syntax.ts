// A profile runs on today's Chromium, which parses anything. So we check an app's scripts against
// the syntax of the emulated browser, and make those that are too new fail to parse.
import { createHash } from 'node:crypto';
import { parse, type Position, type Token } from 'acorn';
import { profileTitles, type ProfileName } from '../../profiles/index.ts';
import type { Cause } from '../failure.ts';

interface Syntax {
  /** The last edition of ECMAScript that the browser parses. */
  edition: 5 | 2015 | 2017 | 2019;
  /** Hides the later syntax that it has as well, and keeps all positions. */
  hide?(source: string): string;
}

/** IE 11 and its elders have a `const` of their own, but not in the head of a `for…in`. */
const hideConst = (source: string): string =>
  source.replace(/\bconst(?=\s+[\w$])(?!\s+[\w$]+\s+in\b)/g, 'var  ');
const hideLet = (source: string): string => source.replace(/\blet(?=\s+[\w$])/g, 'var');
const hideTrailingCommas = (source: string): string => source.replace(/,(?=\s*\))/g, ' ');
const hideImports = (source: string): string => source.replace(/\bimport(?=\s*[(.])/g, '_mport');

const SYNTAX: Partial<Record<ProfileName, Syntax>> = {
  ie9: { edition: 5 },
  ie10: { edition: 5 },
  ie11: { edition: 5, hide: (source) => hideLet(hideConst(source)) },
  'edge-legacy': { edition: 2017 },
  firefox4: { edition: 5, hide: hideConst },
  firefox12: { edition: 5, hide: hideConst },
  safari6: { edition: 5, hide: hideConst },
  android4: { edition: 5, hide: hideConst },
  safari10: { edition: 2015, hide: hideTrailingCommas },
  ios12: { edition: 2019, hide: hideImports },
};

/** How many characters an error quotes on each side of its place. */
const EXCERPT_RADIUS = 25;

interface ParseError {
  pos: number;
  loc: Position;
}

/** ES2018 has lookbehind, but no emulated browser does: Safari got it in 16.4. */
function refuseLookbehind(token: Token): void {
  const { pattern = '' } = Object(Object(token).value);
  if (/\(\?<[=!]/.test(pattern.replace(/\\.|\[(\\.|[^\]\\])*\]/g, '_')))
    throw Object.assign(new SyntaxError(), { pos: token.start, loc: token.loc!.start });
}

/** Where a source stops parsing, both as a script and as a module. */
function firstError(source: string, { edition, hide }: Syntax): ParseError | undefined {
  const code = hide?.(source) ?? source;
  let furthest: ParseError | undefined;
  for (const sourceType of ['script', 'module'] as const) {
    try {
      // An `onclick` may return.
      const options = { ecmaVersion: edition, sourceType, allowReturnOutsideFunction: true };
      parse(code, { ...options, locations: true, onToken: refuseLookbehind });
      return undefined;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const found = error as unknown as ParseError;
      if (!furthest || found.pos > furthest.pos) furthest = found;
    }
  }
  return furthest;
}

function excerptAt(source: string, { pos, loc }: ParseError): string {
  const start = pos - Math.min(loc.column, EXCERPT_RADIUS);
  const [line] = source.slice(start, pos + EXCERPT_RADIUS).split('\n');
  return `${loc.column > EXCERPT_RADIUS ? '…' : ''}${line!.trim()}`;
}

export interface SyntaxCheck {
  /** The script as it is, or one that fails to parse. `before` gives the HTML that precedes it. */
  check(source: string, url: string, before?: () => string): string;
  /** Turns Chromium's error about such a replacement into one about the source. */
  explain(cause: Cause): Cause;
  /** The same for a console message that a replacement failed its `integrity` check. */
  blockedIn(message: string): Cause[];
}

export function syntaxCheckFor(profile: ProfileName): SyntaxCheck | undefined {
  const syntax = SYNTAX[profile];
  if (!syntax) return undefined;
  const browser = `${profileTitles[profile]} (ES${syntax.edition})`;
  const refusals: (Cause & { url: string })[] = [];
  // Each test loads the app's scripts again, and a large one takes a second to parse.
  const checked = new Map<string, ParseError | undefined>();

  return {
    check(source, url, before = () => '') {
      const key = createHash('sha256').update(source).digest('hex');
      if (!checked.has(key)) checked.set(key, firstError(source, syntax));
      const error = checked.get(key);
      // No trait can take `import.meta.resolve` away. @vitejs/plugin-legacy 8 chooses a build by it.
      if (!error) return source.replaceAll('(!import.meta.resolve)', '(!import.meta.missing)');

      const lines = (before() + source.slice(0, error.pos)).split('\n');
      const text = `The page threw SyntaxError: ${browser} cannot parse \`${excerptAt(source, error)}\``;
      refusals.push({ url, text, stack: `${url}:${lines.length}:${lines.at(-1)!.length + 1}` });
      // A `throw` would not do: a module's importers would first complain of its missing exports.
      return `0 syntaxTooNew${refusals.length - 1}${source.replace(/[^\n]+/g, '')}`;
    },
    explain: (cause) => refusals[Number(/'syntaxTooNew(\d+)'/.exec(cause.text)?.[1])] ?? cause,
    blockedIn: (message) =>
      message.includes('integrity')
        ? refusals.filter(({ url }) => message.includes(`'${url}'`))
        : [],
  };
}
