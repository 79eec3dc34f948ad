// A profile runs on today's Chromium, which parses anything. So the runner checks an app's scripts
// against the syntax of the emulated browser, and makes those that are too new fail to parse.
import { createHash } from 'node:crypto';
import type * as Acorn from 'acorn';
import { loadTool } from '../../engines/tools/get.ts';
import { tools } from '../../engines/tools/index.ts';
import { profileTitles, type ProfileName } from '../../profiles/index.ts';

interface Syntax {
  /** The last edition of ECMAScript that the browser parses. */
  edition: 5 | 2016 | 2017 | 2019;
  /** Later keywords that it has as well. They are parsed as `var`, or as a function of that name. */
  alsoHas?: RegExp;
}

const ES5_WITH_CONST: Syntax = { edition: 5, alsoHas: /\bconst(?=\s+[\w$])/g };

const SYNTAX: Partial<Record<ProfileName, Syntax>> = {
  ie9: { edition: 5 },
  ie10: { edition: 5 },
  ie11: { edition: 5, alsoHas: /\b(?:const|let)(?=\s+[\w$])/g },
  'edge-legacy': { edition: 2017 },
  firefox4: ES5_WITH_CONST,
  firefox12: ES5_WITH_CONST,
  safari6: ES5_WITH_CONST,
  android4: ES5_WITH_CONST,
  safari10: { edition: 2016 },
  ios12: { edition: 2019, alsoHas: /\bimport(?=\s*\()/g },
};

interface ParseError {
  pos: number;
  loc: Acorn.Position;
}

/** Where a source stops parsing, both as a script and as a module. */
function firstError(source: string, { edition, alsoHas }: Syntax): ParseError | undefined {
  const { parse } = loadTool<typeof Acorn>(tools.acorn);
  const standIn = (word: string): string =>
    word === 'import' ? '$mport' : 'var'.padEnd(word.length);
  const code = alsoHas ? source.replace(alsoHas, standIn) : source;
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

function cachedFirstError(source: string, syntax: Syntax): ParseError | undefined {
  const key = `${syntax.edition}${syntax.alsoHas}${createHash('sha256').update(source).digest('hex')}`;
  if (!checked.has(key)) checked.set(key, firstError(source, syntax));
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
      const error = cachedFirstError(source, syntax);
      if (!error) return undefined;
      const { pos, loc } = error;
      const excerpt = source.slice(pos - Math.min(loc.column, 20), pos + 20).split('\n')[0]!;
      // A `throw` would not do: a module's importers would first complain of its missing exports.
      const marker = `tooNew${excerpts.push(excerpt.trim()) - 1}`;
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
