import { inArena, type Arena } from './arena.ts';
import type { ContestName } from './contests/main.ts';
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
}

const ROUNDS = Number(process.env.BLOBWRIGHT_BENCH_ROUNDS) || 11;
/** "About ten times as long": the smaller input fits the processor's caches, so allow half as much again. */
const GROWTH_LIMIT = 15;
/** The job needs what the thriftiest rival takes. The allowance is for the collector's whims. */
const memoryLimit = (needed: number): number => needed * 1.25 + 16;

type Readings = Record<string, number>;

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** Each round starts with another contender, so that drift and garbage fall on all alike. */
async function medianTimes(arena: Arena, contest: ContestName, size: number): Promise<Readings> {
  const names = await arena.prepare(contest, size);
  const times = names.map((): number[] => []);
  // Round 0 warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const index = (round + turn) % names.length;
      const elapsed = await arena.time(names[index]!, size);
      if (round > 0) times[index]!.push(elapsed);
    }
  }
  return Object.fromEntries(names.map((name, index) => [name, median(times[index]!)]));
}

function ratio(measure: string, ours: number, other: number, limit?: number): Figure {
  const readings = [ours, other].map((time) => `${Number(time.toPrecision(3))} ms`).join(' / ');
  return { measure, readings, value: ours / other, unit: '×', limit };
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
  const { contest, size, scales } = race;
  const { version, pid, small, full } = await inArena(engine, async (arena) => ({
    ...arena,
    full: await medianTimes(arena, contest, size),
    small: scales ? await medianTimes(arena, contest, size / 10) : undefined,
  }));

  const names = Object.keys(full);
  const limits = race.limits(engine);
  const figures = names
    .slice(1)
    .map((rival) => ratio(`ours / ${rival}`, full.ours!, full[rival]!, limits[rival]));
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
