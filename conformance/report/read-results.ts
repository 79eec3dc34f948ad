import * as v from 'valibot';
import { apiByName, APIS } from './apis.ts';
import { checked } from './checked.ts';
import { featureOf, MODES } from './places.ts';
import { ENGINE_LOST, type CaseResult, type Results, type Run } from './results.ts';
import { readStoredFile } from './stored-file.ts';

const TEXT = v.optional(v.string());
const LINES = v.optional(v.array(v.string()));
const FLAG = v.optional(v.literal(true));
const COUNT = v.pipe(v.number(), v.integer('must be a whole number'), v.minValue(1));

const RESULT = v.object({
  id: v.string(),
  status: v.picklist(['pass', 'fail', 'skip']),
  message: TEXT,
  expected: TEXT,
  actual: TEXT,
  harm: FLAG,
  duration: v.optional(v.pipe(v.number(), v.minValue(0))),
  notes: LINES,
  console: LINES,
});

const RUN = v.object({
  engine: v.string(),
  engineVersion: v.string(),
  profile: v.nullable(v.string()),
  mode: v.picklist(MODES),
  error: TEXT,
  results: v.array(RESULT),
});

const SHARD = v.pipe(
  v.object({ index: COUNT, count: COUNT }),
  v.check(({ index, count }) => index <= count, 'must be an index from 1 up to its count'),
);

const FILE = v.object({
  shard: v.optional(SHARD),
  specs: v.optional(v.record(v.string(), v.string())),
  apis: v.optional(v.record(v.string(), v.picklist(APIS))),
  standIns: v.optional(v.record(v.string(), v.nullable(v.string()))),
  runs: v.array(RUN),
});

/** What earlier releases stored, and today's results do not have. */
type StoredResult = CaseResult & { notes?: string[]; console?: string[] };
type StoredRun = Run & { app?: true };

/** What only a message told has a field now, and an app's notes and console join the message. */
function migratedResult({ notes = [], console = [], ...result }: StoredResult): CaseResult {
  const { status, message = '' } = result;
  if (message.startsWith(ENGINE_LOST)) result.lost = true;
  if (status === 'skip' && message.endsWith('the injected scripts do not hold'))
    result.unasked = true;
  if (notes.length || console.length)
    result.message = [message, ...notes, ...console].join('\n').trim();
  return result;
}

/** An app's run as it shipped was the judged one. That with `--inject` was only for comparison. */
function migratedRun({ app, ...stored }: StoredRun): Run {
  const run = { ...stored, results: stored.results.map(migratedResult) };
  if (!app) return run;
  if (run.mode === 'native') return { ...run, mode: 'polyfilled' };
  const name = run.profile ? 'profile' : 'engine';
  return { ...run, mode: 'native', [name]: `${run[name]} with --inject` };
}

/** Reads a `results.json` of any release so far. Fields that it does not know are kept. */
export function readResults(path: string): Promise<Results> {
  return readStoredFile('results', path, (content) => {
    const { apis, runs } = checked(FILE, content);
    const features = runs.flatMap(({ results }) => results.map(({ id }) => featureOf(id)));
    const byName = Object.fromEntries(features.map((feature) => [feature, apiByName(feature)]));
    const stored = content as Results;
    return { ...stored, apis: { ...byName, ...apis }, runs: stored.runs.map(migratedRun) };
  });
}
