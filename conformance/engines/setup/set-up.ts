import { commandFor } from '../system/privileged.ts';
import { fetchTools } from '../tools/get.ts';
import { tools } from '../tools/index.ts';
import type { Engine } from '../types.ts';
import { provideEngine, type Shortfall } from './provide-engine.ts';

/** What is still missing, as lines for the user. */
export interface Outcome {
  faults: string[];
  /** About engines that nobody asked for by name, and that the matrix can do without. */
  notes: string[];
}

export interface SetUpOptions {
  /** The user asked for these engines by name. */
  named: boolean;
  signal?: AbortSignal;
}

type Miss = Shortfall & { engine: Engine };

/** A line for each, and then the one command that installs all that takes root. */
function describe(misses: Miss[]): string[] {
  const lines = misses.map(({ engine, reason }) => `Cannot get ${engine.name}: ${reason}`);
  const needs = misses.flatMap((miss) => miss.needs ?? []);
  return needs.length
    ? [...lines, `Run this, and then setup again:\n  ${commandFor(needs)}`]
    : lines;
}

async function missOf(engine: Engine, signal?: AbortSignal): Promise<Miss | undefined> {
  try {
    const shortfall = await provideEngine(engine, signal);
    if (shortfall) return { ...shortfall, engine };
    return (await engine.find())
      ? undefined
      : { engine, reason: 'it is installed, but was not found' };
  } catch (error) {
    return { engine, reason: (error as Error).message };
  }
}

/** Gets what this machine lacks of some engines, and the tools. It goes on after a failure. */
export async function setUp(engines: Engine[], { named, signal }: SetUpOptions): Promise<Outcome> {
  const clients = engines.flatMap(({ client }) => client ?? []);
  const forUsersFiles = [tools.swc, tools.esbuild, tools.browserslist];
  const toolFaults = await fetchTools(
    [...clients, ...forUsersFiles, ...(named ? [] : [tools.selenium])],
    signal,
  ).then(
    () => [],
    (error: Error) => [error.message],
  );

  const faults: Miss[] = [];
  const notes: Miss[] = [];
  for (const engine of engines) {
    signal?.throwIfAborted();
    const miss = await missOf(engine, signal);
    signal?.throwIfAborted();
    if (!miss) continue;
    // An optional engine that is there but cannot start would fail every run.
    const isLeftOut = miss.unavailable || (engine.source?.optional && !(await engine.find()));
    (isLeftOut && !named ? notes : faults).push(miss);
  }
  return { faults: [...toolFaults, ...describe(faults)], notes: describe(notes) };
}
