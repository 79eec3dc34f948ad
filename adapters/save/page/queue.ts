import { abortable } from '../../platform/task.ts';
import type { Eventually } from '../common/eventually.ts';
import { after } from './timer.ts';

/** Chromium 156 allows ten downloads a second. WebKitGTK 2.50 drops one if another click comes too soon. */
const GAP_MS = 125;

type Job = () => void;

/**
 * The limits apply to the whole page, so all copies of Blobwright share one list on its document.
 * The first job has run and is waiting out its gap. Another format would need another key.
 */
type QueueHolder = Document & { __blobwrightDownloads1?: Job[] };

/** Starts the next job after the gap, unless another timer has done so by then. */
function scheduleNext(jobs: Job[]): void {
  const first = jobs[0];
  // Count the gap from the next task, since WebKit cannot start the download before that.
  after(0, () =>
    after(GAP_MS, () => {
      if (jobs[0] !== first) return;
      jobs.shift();
      if (!jobs[0]) return;
      scheduleNext(jobs);
      jobs[0]();
    }),
  );
}

/** Runs a job that starts one download: at once if the queue is empty, or else later. */
export function enqueue(job: Job): void {
  const jobs = ((document as QueueHolder).__blobwrightDownloads1 ||= []);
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
