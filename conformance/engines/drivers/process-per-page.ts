import type { Session } from '../types.ts';
import type { Program, Workspace } from '../workspace.ts';

/** A session that starts a process for each page, and ends that of the page before. */
export function processPerPage(
  workspace: Workspace,
  start: (url: string) => Program,
): Pick<Session, 'open' | 'died' | 'close'> {
  let current: Program | undefined;
  let die: (how: string) => void;
  return {
    async open(url) {
      const previous = current;
      const program = (current = start(url));
      void program.ended.then((how) => current === program && die(how));
      await previous?.kill();
    },
    died: new Promise((resolve) => (die = resolve)),
    close: workspace.close,
  };
}
