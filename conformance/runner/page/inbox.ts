import { mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { clearDownloads, observeDownloads, POLL, shortfall } from '../../engines/downloads.ts';
import { compareText } from '../../report/order.ts';

/** The downloads of one case. */
export interface Inbox {
  /** Waits for at least `count` more, and gives the paths of all that are new, sorted by name. */
  take(count: number, patience: number): Promise<string[]>;
  close(): void;
}

/** Moves each download aside once it is whole, since WebKit would write the next of its name over it. */
export function openInbox(folder: string, reservesNoNames?: boolean): Inbox {
  clearDownloads(folder);
  const look = observeDownloads(folder, reservesNoNames);
  const paths: string[] = [];
  let taken = 0;
  let quiet = 0;
  let isSettled = false;
  let isOpen = true;

  function moveAside(name: string): void {
    const path = join(mkdtempSync(join(folder, '.inbox-')), name);
    try {
      renameSync(join(folder, name), path);
      paths.push(path);
    } catch {
      // The engine has withdrawn the file.
      rmSync(dirname(path), { recursive: true });
    }
  }

  const timer = setInterval(() => {
    const latest = look();
    quiet = latest.quiet;
    isSettled = latest.isSettled();
    if (isSettled) latest.names.forEach(moveAside);
  }, POLL);

  return {
    async take(count, patience) {
      const started = performance.now();
      for (await delay(POLL); isOpen; await delay(POLL)) {
        if (paths.length - taken >= count && isSettled) {
          const fresh = paths.slice(taken);
          taken = paths.length;
          return fresh.sort((a, b) => compareText(basename(a), basename(b)));
        }
        if (Math.min(quiet, performance.now() - started) > patience) break;
      }
      throw shortfall(paths.length - taken, count);
    },
    close() {
      isOpen = false;
      clearInterval(timer);
      for (const path of paths) rmSync(dirname(path), { recursive: true, force: true });
    },
  };
}
