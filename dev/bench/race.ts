import { inArena, type Arena } from './arena.ts';
import type { ContestName, Turn } from './contests/main.ts';
import { canMeasureMemory, peakMemoryRise } from './peak-memory.ts';
import type { Benchmark, Figure } from './types.ts';

/** A benchmark in which our code and its rivals take turns at one contest. */
export interface Race extends Omit<Benchmark, 'run'> {
  contest: ContestName;
  size: number;
  /** Our time may be at most so many times a rival's. */
  limits: (engine: string) => Record<string, number>;
  /** Whether the work grows with the size, so that scaling and memory are worth measuring. */
  scales: boolean;
  /** For how many milliseconds we may hold the main thread. */
  stallLimit?: number;
  /** Our output may be at most so many times as large as a rival's. */
  sizeLimit?: number;
}

const ROUNDS = Number(process.env.BLOBWRIGHT_BENCH_ROUNDS) || 11;
/** "About ten times as long": the smaller input fits the processor's caches, so allow half as much again. */
const GROWTH_LIMIT = 15;
/** The job needs what the thriftiest rival takes. The allowance is for the collector's whims. */
const memoryLimit = (needed: number): number => needed * 1.25 + 16;

/** Each contender's turns, of which the first warmed up. */
type Turns = Record<string, Turn[]>;

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** Each round starts with another contender, so that drift and garbage fall on all alike. */
async function takeTurns(arena: Arena, contest: ContestName, size: number): Promise<Turns> {
  const names = await arena.prepare(contest, size);
  const turns: Turns = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round <= ROUNDS; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length]!;
      turns[name]!.push(await arena.time(name, size));
    }
  }
  return turns;
}

function ratio(measure: string, ours: Turn[], other: Turn[], limit?: number): Figure {
  const times = [ours, other].map((turns) => median(turns.slice(1).map(({ elapsed }) => elapsed)));
  const readings = times.map((time) => `${Number(time.toPrecision(3))} ms`).join(' / ');
  return { measure, readings, value: times[0]! / times[1]!, unit: '×', limit };
}

/** The worst of all our turns, the cold one included, since that is the one that a person meets. */
function stallFigure(turns: Turns, limit: number): Figure {
  const stallsOf = (name: string): number[] => turns[name]!.map(({ stall }) => stall);
  const typical = Object.keys(turns).map(
    (name) => `${name} ${Math.round(median(stallsOf(name)))} ms`,
  );
  const readings = `in a median turn, ${typical.join(', ')}`;
  return {
    measure: 'longest stall',
    readings,
    value: Math.max(...stallsOf('ours')),
    unit: ' ms',
    limit,
  };
}

function sizeFigure(turns: Turns, rival: string, limit: number): Figure {
  const sizes = ['ours', rival].map((name) => turns[name]![0]!.size!);
  const readings = sizes.map((size) => `${size} bytes`).join(' / ');
  return {
    measure: `size, ours / ${rival}`,
    readings,
    value: sizes[0]! / sizes[1]!,
    unit: '×',
    limit,
  };
}

/** Each contender gets an engine of its own, since a heap that has grown hides the next one's needs. */
async function memoryFigure(
  { contest, size }: Race,
  engine: string,
  names: string[],
): Promise<Figure> {
  const rises: number[] = [];
  for (const name of names) {
    const rise = await inArena(engine, async (arena) => {
      await arena.prepare(contest, size);
      return peakMemoryRise(arena.pid!, () => arena.time(name, size));
    });
    rises.push(rise);
  }
  const [ours, ...rivals] = rises as [number, ...number[]];
  const readings = rivals
    .map((rise, index) => `${names[index + 1]} ${Math.round(rise)} MB`)
    .join(', ');
  return {
    measure: 'peak memory',
    readings,
    value: ours,
    unit: ' MB',
    limit: memoryLimit(Math.min(...rivals)),
  };
}

async function run(race: Race, engine: string): ReturnType<Benchmark['run']> {
  const { contest, size, scales, stallLimit, sizeLimit } = race;
  const { version, pid, small, full } = await inArena(engine, async (arena) => ({
    ...arena,
    full: await takeTurns(arena, contest, size),
    small: scales ? await takeTurns(arena, contest, size / 10) : undefined,
  }));

  const names = Object.keys(full);
  const limits = race.limits(engine);
  const figures = names
    .slice(1)
    .map((rival) => ratio(`ours / ${rival}`, full.ours!, full[rival]!, limits[rival]));
  if (sizeLimit) figures.push(sizeFigure(full, names[1]!, sizeLimit));
  if (stallLimit) figures.push(stallFigure(full, stallLimit));
  if (small) {
    const floor = names.at(-1)!;
    figures.push(
      ratio('ours, 10× the input', full.ours!, small.ours!, GROWTH_LIMIT),
      ratio(`${floor}, 10× the input`, full[floor]!, small[floor]!),
    );
    if (pid && canMeasureMemory) figures.push(await memoryFigure(race, engine, names));
  }
  return { version, figures };
}

export function race(definition: Race): Benchmark {
  return { ...definition, run: (engine) => run(definition, engine) };
}
