import * as v from 'valibot';
import { checked } from '../../report/checked.ts';
import type { Report } from '../protocol.ts';
import { Refusal } from '../server/http.ts';

const MAX_TEXT = 4000;
const MAX_ITEMS = 10_000;

const TEXT = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, MAX_TEXT)),
);
const listOf = <T>(item: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T[]> =>
  v.pipe(v.array(item), v.maxLength(MAX_ITEMS, 'is too long'));

/** A case may give anything as its message. */
const WORDS = v.optional(v.pipe(v.unknown(), v.transform(String), TEXT));

const RESULT = v.pipe(
  v.object({
    id: TEXT,
    status: v.picklist(['pass', 'fail', 'skip']),
    message: WORDS,
    expected: WORDS,
    actual: WORDS,
  }),
  v.transform((result) =>
    result.status === 'pass' || result.message
      ? result
      : { ...result, message: 'No reason was given' },
  ),
);

const TEXTS = listOf(TEXT);
const IDS = v.optional(TEXTS, []);

const GREETING = v.object({
  greeting: v.object({
    lacks: TEXTS,
    errors: TEXTS,
    extras: IDS,
    installation: v.optional(v.object({ patched: IDS, native: IDS, unavailable: IDS })),
  }),
});

const OUTCOME = v.object({
  results: listOf(RESULT),
  late: v.optional(listOf(RESULT)),
  needsNewPage: v.optional(v.boolean()),
});

/** Keeps of what a page posts only what a report may hold, at a bounded size. */
export function readReport(posted: Record<string, unknown>): Report {
  try {
    return checked(posted.greeting ? GREETING : OUTCOME, posted) as Report;
  } catch (error) {
    throw new Refusal(400, `Cannot read the report: ${(error as Error).message}`);
  }
}
