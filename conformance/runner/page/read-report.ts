import type { Need } from '../../cases/kit/types.ts';
import { Refusal } from '../server/http.ts';
import type { Greeting, Report } from '../protocol.ts';
import type { CaseResult, Status } from '../../report/results.ts';

const MAX_TEXT = 4000;
const MAX_ITEMS = 10_000;
const MAX_LINES = 50;
const STATUSES: unknown[] = ['pass', 'fail', 'skip'] satisfies Status[];

type Fields = Record<string, unknown>;

function refuse(reason: string): never {
  throw new Refusal(400, `Cannot read the report: ${reason}`);
}

function text(value: unknown): string {
  return typeof value === 'string' ? value.slice(0, MAX_TEXT) : refuse('a string was expected');
}

function list(value: unknown): unknown[] {
  return Array.isArray(value) && value.length <= MAX_ITEMS ? value : refuse('a list was expected');
}

function readResult(fields: Fields): CaseResult {
  if (!STATUSES.includes(fields.status)) refuse('a status is not pass, fail or skip');
  const result: CaseResult = { id: text(fields.id), status: fields.status as Status };
  for (const key of ['message', 'expected', 'actual'] as const) {
    if (fields[key] != null) result[key] = text(String(fields[key]));
  }
  for (const key of ['notes', 'console'] as const) {
    const lines = list(fields[key] ?? []).slice(0, MAX_LINES);
    if (lines.length) result[key] = lines.map(text);
  }
  if (result.status !== 'pass') result.message ||= 'No reason was given';
  return result;
}

function readGreeting({ lacks, errors, installation }: Fields): Greeting {
  const ids = (key: string): string[] => list((installation as Fields)[key] ?? []).map(text);
  return {
    lacks: list(lacks).map(text) as Need[],
    errors: list(errors).map(text),
    installation: installation
      ? { patched: ids('patched'), native: ids('native'), unavailable: ids('unavailable') }
      : undefined,
  };
}

/** Keeps of what a page posts only what a report may hold, at a bounded size. */
export function readReport({ greeting, results, late = [], needsNewPage }: Fields): Report {
  if (greeting) return { greeting: readGreeting(Object(greeting)) };
  return {
    results: list(results).map((one) => readResult(Object(one))),
    late: list(late).map((one) => readResult(Object(one))),
    needsNewPage: !!needsNewPage,
  };
}
