import { oneLine } from '../report/escape.ts';
import { labelOf } from '../report/places.ts';
import type { MatrixProgress } from '../runner/execute.ts';

export interface ProgressLine {
  show(progress: MatrixProgress): void;
  clear(): void;
}

/** A log gets a line for each fifth of the run, if that long has passed since the last. */
const STEPS = 5;
const MIN_MILLISECONDS = 15_000;

/** On a terminal, one line that is rewritten. A log gets at most five, so the verdict stays near the top. */
export function progressLine(): ProgressLine {
  const { stderr } = process;
  let logged = { step: -1, time: -Infinity };
  const rewrite = (text: string): unknown => stderr.isTTY && stderr.write(`\r${text}\x1b[K`);
  return {
    show(progress) {
      const { done, total, id } = progress;
      const line = oneLine(`[${done}/${total}] Running ${labelOf(progress)}: ${id}`);
      if (stderr.isTTY) return void rewrite(line.slice(0, (stderr.columns || 80) - 1));
      const [step, time] = [Math.min(STEPS - 1, Math.floor((STEPS * done) / total)), Date.now()];
      if (step <= logged.step || time - logged.time < MIN_MILLISECONDS) return;
      logged = { step, time };
      console.error(line);
    },
    clear: () => void rewrite(''),
  };
}
