import { oneLine } from '../report/escape.ts';
import { labelOf } from '../report/targets.ts';
import type { MatrixProgress } from '../runner/options.ts';

export interface ProgressLine {
  show(progress: MatrixProgress): void;
  clear(): void;
}

/** On a terminal, one line that is rewritten; in a log, a line as each engine gets going. */
export function progressLine(): ProgressLine {
  const { stderr } = process;
  const started = new Set<string>();
  const rewrite = (text: string): unknown => stderr.isTTY && stderr.write(`\r${text}\x1b[K`);
  return {
    show(progress) {
      const label = labelOf(progress);
      const count = `[${progress.done}/${progress.total}]`;
      if (progress.fault) {
        rewrite('');
        console.error(oneLine(`${count} ${label}: ${progress.id}: ${progress.fault}`));
      }
      rewrite(oneLine(`${count} ${label}: ${progress.id}`).slice(0, (stderr.columns || 80) - 1));
      if (!stderr.isTTY && !started.has(label)) console.error(`${count} Running ${label}`);
      started.add(label);
    },
    clear: () => void rewrite(''),
  };
}
