import type { CaseContext, CaseOptions, Need } from '../kit/types.ts';

/** The options of a case about an adapter that needs no DOM. */
export const anywhere: CaseOptions = { needs: ['blobwright', 'typed-arrays'], alsoInWorker: true };

export function anywhereWith(...needs: Need[]): CaseOptions {
  return { ...anywhere, needs: needs.concat(anywhere.needs!) };
}

/** The same for a case that runs in a page alone. */
export function inPageWith(...needs: Need[]): CaseOptions {
  return { needs: needs.concat('blobwright', 'document', 'typed-arrays') };
}

/** More than the readers take at a time. */
export const OVER_A_SLICE = 800 * 1024;

export async function linesIn(t: CaseContext, blob: Blob, encoding?: string): Promise<string[]> {
  const iterator = t.blobwright.readLines(blob, { encoding });
  const lines: string[] = [];
  for (let step; !(step = await iterator.next()).done;) lines.push(step.value);
  return lines;
}
