/** `setTimeout`, backed by a second timer in case the page has replaced it with a stub. */
export function after(ms: number, action: () => void): void {
  let hasRun = false;
  const run = (): void => {
    if (hasRun) return;
    hasRun = true;
    action();
  };
  setTimeout(run, ms);
  if (typeof AbortSignal === 'function') AbortSignal.timeout?.(ms).addEventListener('abort', run);
}
