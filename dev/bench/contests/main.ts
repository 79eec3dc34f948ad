import { decodeBase64, encodeBase64 } from './base64.ts';
import type { Contest } from './contest.ts';
import { installCold } from './install.ts';
import { readUTF8 } from './read-text.ts';
import { createAndRevoke, lookUp } from './registry.ts';
import { buildBlob, readBlob, sliceBlob } from './script-blob.ts';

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
};

export type ContestName = keyof typeof contests;

const prepared = new Map<number, Contest<unknown>>();

/** Where the engine lets a script ask for it. */
function collectGarbage(): void {
  if (typeof gc === 'function') gc();
}

const commands = {
  /** Answers with the names of the contenders that this engine has. */
  async prepare(name: ContestName, size: number): Promise<string[]> {
    const contest = (await contests[name](size)) as Contest<unknown>;
    prepared.set(size, contest);
    collectGarbage();
    return Object.keys(contest.contenders).filter((key) => contest.contenders[key]);
  },

  /** Answers with the milliseconds that one turn took. */
  async time(contender: string, size: number): Promise<number> {
    const { contenders, setUp, isRight } = prepared.get(size)!;
    setUp?.();
    collectGarbage();
    const start = performance.now();
    const output = await contenders[contender]!();
    const elapsed = performance.now() - start;
    if (!(await isRight(output))) throw new Error(`the output of ${contender} is wrong`);
    return elapsed;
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
