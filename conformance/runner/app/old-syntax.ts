// A profile runs on today's Chromium, which parses anything. So the runner checks an app's scripts
// against the syntax of the emulated browser, and makes those that are too new fail to parse.
import { createHash } from 'node:crypto';
import type * as Acorn from 'acorn';
import { loadTool } from '../../engines/tools/get.ts';
import { tools } from '../../engines/tools/index.ts';
import { profileTitles, type ProfileName } from '../../profiles/index.ts';

interface Syntax {
  /** The last edition of ECMAScript that the browser parses. */
  edition: 5 | 2015 | 2017 | 2019;
  /** Hides the later syntax that it has as well, and keeps all positions. */
  lower?(source: string): string;
}

const ES5_WITH_CONST: Syntax = {
  edition: 5,
  lower: (source) => source.replace(/\bconst(?=\s+[\w$])/g, 'var  '),
};

/**
 * iOS 12 has `import()` and `import.meta`, but not `import.meta.resolve`, which no trait can remove.
 * @vitejs/plugin-legacy 8 tests for it to choose a build, so a script that names it must fail.
 */
function hideImportExpressions(source: string): string {
  const lowered = source.replace(/\bimport(?=\s*\()/g, '_mport');
  return source.includes('import.meta.resolve')
    ? lowered
    : lowered.replaceAll('import.meta', '_mport.meta');
}

const SYNTAX: Partial<Record<ProfileName, Syntax>> = {
  ie9: { edition: 5 },
  ie10: { edition: 5 },
  ie11: {
    edition: 5,
    lower: (source) => ES5_WITH_CONST.lower!(source).replace(/\blet(?=\s+[\w$])/g, 'var'),
  },
  'edge-legacy': { edition: 2017 },
  firefox4: ES5_WITH_CONST,
  firefox12: ES5_WITH_CONST,
  safari6: ES5_WITH_CONST,
  android4: ES5_WITH_CONST,
  safari10: { edition: 2015 },
  ios12: { edition: 2019, lower: hideImportExpressions },
};

/** How many characters an error quotes on each side of its place. */
const EXCERPT_RADIUS = 25;

interface ParseError {
  pos: number;
  loc: Acorn.Position;
}

/** Where a source stops parsing, both as a script and as a module. */
function firstError(source: string, { edition, lower }: Syntax): ParseError | undefined {
  const { parse } = loadTool<typeof Acorn>(tools.acorn);
  const code = lower?.(source) ?? source;
  let furthest: ParseError | undefined;
  for (const sourceType of ['script', 'module'] as const) {
    try {
      parse(code, { ecmaVersion: edition, sourceType, allowReserved: true });
      return undefined;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const found = error as unknown as ParseError;
      if (!furthest || found.pos > furthest.pos) furthest = found;
    }
  }
  return furthest;
}

/** Each case loads the app's scripts again, and a large one takes a second to parse. */
const checked = new Map<string, ParseError | undefined>();

function cachedFirstError(source: string, profile: ProfileName): ParseError | undefined {
  const key = profile + createHash('sha256').update(source).digest('hex');
  if (!checked.has(key)) checked.set(key, firstError(source, SYNTAX[profile]!));
  return checked.get(key);
}

export interface SyntaxCheck {
  /** A script that fails to parse at the same place, if the source is too new for the browser. */
  replacementFor(source: string): string | undefined;
  /** Turns Chromium's error about such a replacement into one about the source. */
  explain(message: string): string;
}

export function syntaxCheckFor(profile: string | null): SyntaxCheck | undefined {
  const syntax = SYNTAX[profile as ProfileName];
  if (!syntax) return undefined;
  const excerpts: string[] = [];
  const browser = `${profileTitles[profile as ProfileName]} (ES${syntax.edition})`;
  return {
    replacementFor(source) {
      const error = cachedFirstError(source, profile as ProfileName);
      if (!error) return undefined;
      const { pos, loc } = error;
      const start = pos - Math.min(loc.column, EXCERPT_RADIUS);
      const text = source
        .slice(start, pos + EXCERPT_RADIUS)
        .split('\n')[0]!
        .trim();
      const excerpt = loc.column > EXCERPT_RADIUS ? `…${text}` : text;
      // A `throw` would not do: a module's importers would first complain of its missing exports.
      const marker = `tooNew${excerpts.push(excerpt) - 1}`;
      const linesAfter = source.split('\n').length - loc.line;
      return `${'\n'.repeat(loc.line - 1)}${'0 '.padStart(loc.column)}${marker}${'\n'.repeat(Math.max(linesAfter, 0))}`;
    },
    explain: (message) =>
      message.replace(
        /Unexpected identifier 'tooNew(\d+)'/g,
        (_, index) => `${browser} cannot parse \`${excerpts[index]}\``,
      ),
  };
}
