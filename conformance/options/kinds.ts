import * as v from 'valibot';

/** A kind of value: what a config file may give, and how a flag spells it. */
export interface Kind<T> {
  /** Completes "it must be". */
  wanted: string;
  accepts(value: unknown): value is T;
  /** The value that the texts of a flag stand for. Without this, the flag takes no text. */
  read?(texts: string[]): unknown;
  /** The flag may be given more than once. */
  repeats?: boolean;
  /** In a config file, it is relative to the file. */
  isPath?: boolean;
}

type Spelling = Omit<Kind<unknown>, 'wanted' | 'accepts'>;

function kind<T>(wanted: string, schema: v.GenericSchema<T>, spelling?: Spelling): Kind<T> {
  return { wanted, accepts: (value): value is T => v.is(schema, value), ...spelling };
}

const text = v.pipe(v.string(), v.nonEmpty());
const texts = v.array(text);
const fields = v.record(v.string(), v.unknown());
const from = (least: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.safeInteger(), v.minValue(least));

const ONE: Spelling = { read: ([first]) => first };
const MANY: Spelling = { read: (all) => all, repeats: true };
const numberIn = (digits = ''): number => (/^\d+$/.test(digits) ? Number(digits) : NaN);

export const SWITCH = kind('true or false', v.boolean());
export const TEXT = kind('a string that is not empty', text, ONE);
export const PATH = { ...TEXT, isPath: true };
export const PATHS = kind('an array of strings', texts, { ...MANY, isPath: true });
export const QUERY = kind('a browserslist query', v.union([text, texts]), MANY);
export const PATTERN = kind('a string or a RegExp', v.union([v.string(), v.instance(RegExp)]), ONE);

export const NAMES = kind('an array of names', texts, {
  read: (lists) => lists.flatMap((list) => list.split(',')).map((name) => name.trim()),
  repeats: true,
});

export const wholeNumber = (least: number): Kind<number> =>
  kind(`a whole number from ${least}`, from(least), { read: ([first]) => numberIn(first) });

export const SHARD = kind(
  'one part of several, as in --shard 2/4 or { index: 2, count: 4 }',
  v.pipe(
    v.strictObject({ index: from(1), count: from(1) }),
    v.check(({ index, count }) => index <= count),
  ),
  {
    read([first]) {
      const [, index, count] = /^(\d+)\/(\d+)$/.exec(first!) ?? [];
      return { index: numberIn(index), count: numberIn(count) };
    },
  },
);

export const WEBDRIVER = kind(
  'an object with "url" and "capabilities"',
  v.strictObject({ url: text, capabilities: fields }),
  { read: ([url]) => ({ url, capabilities: {} }) },
);

export const CAPABILITIES = kind(`JSON such as '{"browserName":"chrome"}'`, fields, {
  read([json]) {
    try {
      return JSON.parse(json!);
    } catch {
      // The parser's message would quote them, access keys and all.
      return undefined;
    }
  },
});
