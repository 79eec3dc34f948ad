/** Chromium drops the eleventh download of a second, and WebKit one that a second click overtakes. */
const GAP_MS = 125;

/**
 * The engine's limits hold for the page, so all copies of Blobwright share one list on its document.
 * The first job has run and is waiting out its gap. Another format would need another key.
 */
type QueueHolder = Document & { __blobwrightDownloads1?: (() => void)[] };

function runFirst(jobs: (() => void)[]): void {
  // The gap opens only once the page yields, since WebKit cannot start the download before that.
  setTimeout(() =>
    setTimeout(() => {
      jobs.shift();
      if (jobs[0]) runFirst(jobs);
    }, GAP_MS),
  );
  jobs[0]!();
}

/** Runs a job that starts one download: at once if it can, else in its turn. */
export function enqueue(job: () => void): void {
  const jobs = ((document as QueueHolder).__blobwrightDownloads1 ||= []);
  if (jobs.push(job) === 1) runFirst(jobs);
}
