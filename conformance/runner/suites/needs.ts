import type { Need } from '../../cases/kit/types.ts';

/** Why a case is skipped where a need is not met. The first that applies is given. */
export const NEEDS: Record<Need, string> = {
  blobwright: "Tests Blobwright's own API, which this run has not loaded",
  worker: 'The engine has no dedicated workers',
  document: 'There is no document here',
  'typed-arrays': 'The engine has no typed arrays',
  downloads: 'The runner cannot see the files that this engine downloads',
  uploads: 'The runner cannot put files into an input of this engine',
  'trusted-click': 'The runner cannot click as a person does in this engine',
};

export function reasonToSkip(needs: Need[], lacks: Need[]): string | undefined {
  const unmet = (Object.keys(NEEDS) as Need[]).find(
    (need) => needs.includes(need) && lacks.includes(need),
  );
  return unmet && NEEDS[unmet];
}
