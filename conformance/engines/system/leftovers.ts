const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const pending = new Set<() => void>();

function sweep(): void {
  // Last first, so that a process is gone before its folder is.
  for (const remove of [...pending].reverse()) remove();
}

function onSignal(signal: NodeJS.Signals): void {
  // A program with a handler of its own decides when to exit, and the sweep happens then.
  if (process.listenerCount(signal) > 1) return;
  sweep();
  process.kill(process.pid, signal);
}

function watch(method: 'on' | 'off'): void {
  process[method]('exit', sweep);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}

/** Runs `remove` once: when the returned function is called, or else when this process ends. */
export function removeAtExit(remove: () => void): () => void {
  function removeNow(): void {
    if (!pending.delete(removeNow)) return;
    if (!pending.size) watch('off');
    remove();
  }
  if (!pending.size) watch('on');
  pending.add(removeNow);
  return removeNow;
}
