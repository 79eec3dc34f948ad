// Generated sequences of calls, each checked against the model. `--seed` and `--runs` search further.
import { defineCase } from '../kit/define.ts';
import type { CaseContext, Need } from '../kit/types.ts';
import { about, skipInProfile } from '../standard/common.ts';
import { load } from '../standard/load.ts';
import { sendByFetch, sendByXHR } from '../standard/send.ts';
import { constructStep, sliceStep } from './make-blobs.ts';
import { chooser, search } from './search.ts';
import {
  abortStep,
  cloneStep,
  downloadStep,
  objectURLStep,
  readStep,
  sendStep,
  type StepMaker,
} from './use-blobs.ts';

interface Family {
  needs: Need[];
  /** How many sequences the matrix tries. */
  runs: number;
  /** The steps besides those that make Blobs. Each sequence ends in the first of them. */
  steps: StepMaker[];
  /** Fails early where every sequence would wait in vain. */
  prepare?: (t: CaseContext) => Promise<void>;
}

const readBytes = readStep(/Buffer/);

async function checkLinks(t: CaseContext): Promise<void> {
  skipInProfile(t);
  t.ok('download' in document.createElement('a'), 'links have `download`');
  t.ok(await load(URL.createObjectURL(new Blob(['a']))), 'an object URL loads');
}

/** Each family is its own case, so that a known failure in one does not hide the others. */
const FAMILIES: Record<string, Family> = {
  'file-reader': { needs: [], runs: 6, steps: [readStep(/^read/), abortStep] },
  methods: { needs: [], runs: 6, steps: [readStep(/^_/)] },
  messages: { needs: ['message-channel'], runs: 3, steps: [readBytes, cloneStep, cloneStep] },
  'object-urls': { needs: [], runs: 3, steps: [objectURLStep] },
  xhr: { needs: ['xhr'], runs: 2, steps: [sendStep(sendByXHR)] },
  fetch: { needs: ['fetch'], runs: 2, steps: [sendStep(sendByFetch)] },
  downloads: {
    needs: ['document', 'downloads'],
    runs: 1,
    steps: [downloadStep],
    prepare: checkLinks,
  },
};

const STEPS_BETWEEN = 4;

Object.keys(FAMILIES).forEach((name, index) => {
  const { needs, runs, steps, prepare } = FAMILIES[name]!;
  // The longest timeout, for a search with many runs. A step that hangs is stopped sooner.
  const options = { ...about('https://w3c.github.io/FileAPI/', ...needs), timeout: 600_000 };
  const makers: StepMaker[] = [constructStep, sliceStep, ...steps];

  defineCase(`blob.differential/agrees-with-the-model-in-${name}`, options, async (t) => {
    await prepare?.(t);
    const { seed = 1 } = t;
    const choose = chooser(seed * 100 + index);
    const failure = await search(t.runs ?? runs, () => {
      const sequence = [constructStep(choose)];
      while (sequence.length <= STEPS_BETWEEN) sequence.push(choose(makers)(choose, t));
      return sequence.concat(steps[0]!(choose, t));
    });
    const report =
      failure &&
      `With --seed ${seed} --runs ${failure.sequence}: ${failure.lines.join('; ')} → ${failure.error}`;
    t.ok(!failure, report!);
  });
});
