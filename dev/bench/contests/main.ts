import { decodeBase64, encodeBase64 } from './base64.ts';
import type { Contest } from './contest.ts';
import { installCold } from './install.ts';
import { readUTF8 } from './read-text.ts';
import { createAndRevoke, lookUp } from './registry.ts';
import { buildBlob, readBlob, sliceBlob } from './script-blob.ts';
import { writeRows } from './write-rows.ts';
import { zipLines, zipPhotos, zipTables } from './zip.ts';

const contests = {
  decodeBase64,
  encodeBase64,
  createAndRevoke,
  lookUp,
  readUTF8,
  buildBlob,
  sliceBlob,
  readBlob,
  installCold,
  zipPhotos,
  zipTables,
  zipLines,
  writeRows,
};

export type ContestName = keyof typeof contests;

/** What one turn of one contender took, in milliseconds, and made, in bytes. */
export interface Turn {
  elapsed: number;
  stall: number;
  size?: number;
}

const prepared = new Map<number, Contest<unknown>>();

/** Where the engine lets a script ask for it. */
function collectGarbage(): void {
  if (typeof gc === 'function') gc();
}

/** Starts a fast timer. The result stops it, and gives the longest time for which it could not run. */
function watchStalls(): () => number {
  let last = performance.now();
  let longest = 0;
  function beat(): void {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
  }
  const timer = setInterval(beat, 4);
  return () => {
    clearInterval(timer);
    beat();
    return longest;
  };
}

const commands = {
  /** Answers with the names of the contenders that this engine has. */
  async prepare(name: ContestName, size: number): Promise<string[]> {
    const contest = (await contests[name](size)) as Contest<unknown>;
    prepared.set(size, contest);
    collectGarbage();
    return Object.keys(contest.contenders).filter((key) => contest.contenders[key]);
  },

  async time(contender: string, size: number): Promise<Turn> {
    const { contenders, setUp, sizeOf, isRight } = prepared.get(size)!;
    setUp?.();
    collectGarbage();
    const longestStall = watchStalls();
    const start = performance.now();
    const output = await contenders[contender]!();
    const elapsed = performance.now() - start;
    const stall = longestStall();
    if (!(await isRight(output))) throw new Error(`the output of ${contender} is wrong`);
    return { elapsed, stall, size: sizeOf?.(output) };
  },
};

export type Commands = typeof commands;

/** Runs the host's commands until the engine is ended. Each request carries the last one's answer. */
export async function obey(url: string): Promise<never> {
  for (let reply = {}; ;) {
    const response = await fetch(url, { method: 'POST', body: JSON.stringify(reply) });
    const [command, name, size] = (await response.json()) as [keyof Commands, never, number];
    try {
      reply = { answer: await commands[command](name, size) };
    } catch (error) {
      reply = { error: String(error) };
    }
  }
}
