import { existsSync, writeFileSync } from 'node:fs';
import { readOfProcess } from '../../conformance/engines/system/processes.ts';
import { descendantsOf } from '../e2e/processes.ts';

/** Linux keeps each process's peak, so none is missed between two samples. */
export const canMeasureMemory = existsSync('/proc/self/clear_refs');

/** A process's peak of resident memory in kB; NaN if it has ended. */
function peakOf(pid: number): number {
  return Number(/^VmHWM:\s*(\d+)/m.exec(readOfProcess(pid, 'status'))?.[1]);
}

/** Lowers a process's peak to what it holds now, and returns that in kB. */
function resetPeak(pid: number): number {
  try {
    writeFileSync(`/proc/${pid}/clear_refs`, '5');
  } catch {
    // It has ended, or it is another user's: then its earlier peak is the base.
  }
  return peakOf(pid);
}

/** By how many MB the resident memory of a process and its descendants peaks in some work. */
export async function peakMemoryRise(root: number, work: () => Promise<unknown>): Promise<number> {
  const family = [root, ...descendantsOf(root).map(({ pid }) => pid)];
  const before = new Map(family.map((pid) => [pid, resetPeak(pid)]));
  await work();
  const rises = [...before].map(([pid, base]) => peakOf(pid) - base || 0);
  return (rises.reduce((sum, rise) => sum + Math.max(0, rise), 0) * 1024) / 1e6;
}
