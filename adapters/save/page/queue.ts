// Chromium and WebKit drop downloads that follow one another too closely in one frame. This queue hands
// out turns in the page's own frame; a link that has a hidden frame to itself needs none.
import { isFirefox } from '../../platform/firefox.ts';
import { abortable } from '../../platform/task.ts';
import type { Eventually } from '../common/eventually.ts';
import { downloadWindow } from './download-window.ts';
import { afterPendingLinks } from './pending-links.ts';

/** Chromium 156 allows a frame ten downloads a second. */
const GAP_MS = 125;

type Job = () => void;

/** All copies of Blobwright share one list on the document. Another format would need another key. */
type QueueHolder = Document & { __blobwrightDownloads1?: Job[] };

/** The job that has the turn, and then those that wait. */
export function queuedJobs(): Job[] {
  return ((downloadWindow().document as QueueHolder).__blobwrightDownloads1 ||= []);
}

/** Starts the next job once the current turn is over, unless another timer has done so by then. */
function scheduleNext(jobs: Job[]): void {
  const first = jobs[0];
  function next(): void {
    if (jobs[0] !== first) return;
    jobs.shift();
    if (!jobs[0]) return;
    scheduleNext(jobs);
    jobs[0]();
  }
  // In the next task, the job has clicked its link.
  setTimeout(() => afterPendingLinks(() => setTimeout(next, GAP_MS)));
}

/** Runs a job that starts one download: at once if the queue is empty, or else later. */
export function enqueue(job: Job): void {
  // Firefox takes any number of downloads at once.
  if (isFirefox()) return job();
  const jobs = queuedJobs();
  jobs.push(job);
  // Each new job sets a timer too, so that a lost timer cannot block the queue.
  scheduleNext(jobs);
  if (jobs[0] === job) job();
}

/**
 * Queues a job and settles as it does, or when it calls `fail`. If the signal is aborted while the
 * job waits, it never runs.
 */
export function runQueued(
  enqueue: (job: Job) => void,
  signal: AbortSignal | undefined,
  job: (fail: (error: unknown) => void) => Eventually<unknown>,
): Promise<unknown> {
  let running: Promise<unknown> | undefined;
  const start = (): Promise<unknown> =>
    (running = new Promise((resolve, reject) =>
      Promise.resolve(job(reject)).then(resolve, reject),
    ));
  const turn = new Promise((resolve) => enqueue(() => signal?.aborted || resolve(start())));
  // A download that has started cannot be aborted.
  return abortable(turn, signal).catch((error) => running || Promise.reject(error));
}
