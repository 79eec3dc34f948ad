import { downloadsAreSimulated } from '../../platform/download-means.ts';
import { throwIfAborted } from '../../platform/task.ts';
import { abortable } from '../common/abortable.ts';
import { after } from './timer.ts';

/** Chromium drops the eleventh download of a second, and WebKit one that a second click overtakes. */
const GAP_MS = 125;

type Job = () => void;

/**
 * The engine's limits hold for the page, so all copies of Blobwright share one list on its document.
 * The first job has run and is waiting out its gap. Another format would need another key.
 */
type QueueHolder = Document & { __blobwrightDownloads1?: Job[] };

/** Ends the first job's turn after the gap, unless another timer has done so by then. */
function passTurn(jobs: Job[]): void {
  const first = jobs[0];
  // The gap opens only once the page yields, since WebKit cannot start the download before that.
  after(0, () =>
    after(GAP_MS, () => {
      if (jobs[0] !== first) return;
      jobs.shift();
      if (!jobs[0]) return;
      passTurn(jobs);
      jobs[0]();
    }),
  );
}

/** Runs a job that starts one download: at once if it can, else in its turn. */
export function enqueue(job: Job): void {
  if (downloadsAreSimulated()) return job();
  const jobs = ((document as QueueHolder).__blobwrightDownloads1 ||= []);
  jobs.push(job);
  // Every newcomer sets a timer, so that one that was lost holds up nobody.
  passTurn(jobs);
  if (jobs[0] === job) job();
}

/** Runs a job of the queue and settles as it does. Aborted while it waits, it never runs. */
export function inTurn<T>(job: () => T | Promise<T>, signal?: AbortSignal): Promise<T> {
  async function start(): Promise<T> {
    throwIfAborted(signal);
    hasStarted = true;
    return job();
  }
  let hasStarted = false;
  const turn = new Promise<T>((resolve) => enqueue(() => resolve(start())));
  // A download that has started cannot be taken back.
  return abortable(turn, signal).catch((error) => (hasStarted ? turn : Promise.reject(error)));
}
