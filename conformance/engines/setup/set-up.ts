import { setTimeout as delay } from 'node:timers/promises';
import { commandFor } from '../system/privileged.ts';
import { getTool } from '../tools/get.ts';
import { tools, type Tool } from '../tools/index.ts';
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

async function missOf(engine: Engine): Promise<Miss | undefined> {
  try {
    const shortfall = await provideEngine(engine);
    if (shortfall) return { ...shortfall, engine };
    return (await engine.find())
      ? undefined
      : { engine, reason: 'it is installed, but was not found' };
  } catch (error) {
    return { engine, reason: (error as Error).message };
  }
}

function faultOf(tool: Tool): string[] {
  try {
    getTool(tool);
    return [];
  } catch (error) {
    return [(error as Error).message];
  }
}

/** Gets what this machine lacks of some engines, and the tools. What fails stops nothing else. */
export async function setUp(engines: Engine[], { named, signal }: SetUpOptions): Promise<Outcome> {
  // A download blocks this process, which hears of a Ctrl-C only in a pause.
  const pause = (): Promise<void> => delay(5, undefined, { signal });

  const clients = engines.flatMap(({ client }) => client ?? []);
  const wanted = new Set([...clients, tools.swc, ...(named ? [] : [tools.selenium])]);
  const toolFaults: string[] = [];
  for (const tool of wanted) {
    toolFaults.push(...faultOf(tool));
    await pause();
  }

  const faults: Miss[] = [];
  const notes: Miss[] = [];
  for (const engine of engines) {
    const miss = await missOf(engine);
    await pause();
    if (!miss) continue;
    const isExcused = !named && (miss.unavailable || engine.source?.optional);
    (isExcused ? notes : faults).push(miss);
  }
  return { faults: [...toolFaults, ...describe(faults)], notes: describe(notes) };
}
