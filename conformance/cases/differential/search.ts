// Runs generated sequences of calls, and shrinks the first that fails. fast-check cannot run in ES5.
import type { Model } from './model.ts';

/** Picks one of some values. */
export type Choose = <T>(values: readonly T[]) => T;

/** A real Blob, with what the standard says that it holds and its name in the printed sequence. */
export interface Subject {
  blob: Blob;
  model: Model;
  label: string;
}

/** One run of a sequence. */
export interface Trial {
  subjects: Subject[];
  /** The calls so far, as source text. */
  lines: string[];
}

/**
 * A call, with all its choices made. It throws if the engine and the model disagree. It refers to a
 * Blob by how recently that was made, so it still runs when earlier steps are taken out.
 */
export interface Step {
  run(trial: Trial): unknown;
  /** The same call with less input. */
  simpler?(): Step[];
}

export interface Failure {
  /** Counted from 1. */
  sequence: number;
  lines: string[];
  error: Error;
}

/** The Lehmer generator of Park and Miller, which needs no `Math.imul`. */
export function chooser(seed: number): Choose {
  const MODULUS = 0x7fffffff;
  let state = (Math.abs(seed) % (MODULUS - 1)) + 1;
  const next = (): number => (state = (state * 48271) % MODULUS) / MODULUS;
  // The first numbers of a small seed are small too.
  next();
  next();
  return (values) => values[Math.floor(next() * values.length)]!;
}

/** Copies of a list that each lack one item. */
export const withOneLess = <T>(list: T[]): T[][] =>
  list.map((_item, index) => list.slice(0, index).concat(list.slice(index + 1)));

function smaller(steps: Step[]): Step[][] {
  const candidates = withOneLess(steps);
  steps.forEach((step, index) => {
    for (const simpler of step.simpler?.() ?? []) {
      candidates.push(steps.slice(0, index).concat(simpler, steps.slice(index + 1)));
    }
  });
  return candidates;
}

/** Milliseconds after which a step counts as hung. */
const STEP_TIMEOUT = 10_000;
const HUNG = 'The call did not finish';

function runStep(step: Step, trial: Trial): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(HUNG)), STEP_TIMEOUT);
    const stopTimer = (): void => clearTimeout(timer);
    const outcome = new Promise((settle) => settle(step.run(trial)));
    outcome.then(stopTimer, stopTimer);
    outcome.then(resolve, reject);
  });
}

interface Failed extends Omit<Failure, 'sequence'> {
  /** The steps up to the one that failed. */
  steps: Step[];
}

async function attempt(steps: Step[]): Promise<Failed | undefined> {
  const trial: Trial = { subjects: [], lines: [] };
  let count = 0;
  try {
    for (const step of steps) {
      count++;
      await runStep(step, trial);
    }
    return undefined;
  } catch (error) {
    return { steps: steps.slice(0, count), lines: trial.lines, error: error as Error };
  }
}

/** Takes steps and parts out for as long as the sequence still fails. */
async function shrink(failed: Failed): Promise<Failed> {
  // Don't shrink a hang: every attempt would wait for the timeout.
  if (failed.error?.message === HUNG) return failed;
  for (const steps of smaller(failed.steps)) {
    const shorter = await attempt(steps);
    if (shorter) return shrink(shorter);
  }
  return failed;
}

/** Tries `runs` sequences, and gives the first failure, shrunk. */
export async function search(runs: number, generate: () => Step[]): Promise<Failure | undefined> {
  for (let sequence = 1; sequence <= runs; sequence++) {
    const failed = await attempt(generate());
    if (!failed) continue;
    const { lines, error } = await shrink(failed);
    return { sequence, lines, error };
  }
  return undefined;
}
