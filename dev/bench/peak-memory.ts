import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Linux keeps each process's peak, so none is missed between two samples. */
export const canMeasureMemory = existsSync('/proc/self/clear_refs');

/** A number from a process's status; NaN if it has ended. */
function statusOf(pid: number, field: string): number {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'latin1');
    return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(status)?.[1]);
  } catch {
    return NaN;
  }
}

function familyOf(root: number): number[] {
  const pids = readdirSync('/proc').map(Number).filter(Boolean);
  const parents = new Map(pids.map((pid) => [pid, statusOf(pid, 'PPid')]));
  const family = [root];
  for (const parent of family) family.push(...pids.filter((pid) => parents.get(pid) === parent));
  return family;
}

/** Lowers a process's peak to what it holds now, and returns that in kB. */
function resetPeak(pid: number): number {
  try {
    writeFileSync(`/proc/${pid}/clear_refs`, '5');
  } catch {
    // It has ended, or it is another user's: then its earlier peak is the base.
  }
  return statusOf(pid, 'VmHWM');
}

/** By how many MB the resident memory of a process and its descendants peaks in some work. */
export async function peakMemoryRise(root: number, work: () => Promise<unknown>): Promise<number> {
  const before = new Map(familyOf(root).map((pid) => [pid, resetPeak(pid)]));
  await work();
  const rises = [...before].map(([pid, base]) => statusOf(pid, 'VmHWM') - base || 0);
  return (rises.reduce((sum, rise) => sum + Math.max(0, rise), 0) * 1024) / 1e6;
}
