import { readdirSync, readFileSync } from 'node:fs';

export interface LiveProcess {
  pid: number;
  parent: number;
  commandLine: string;
  environment: string;
}

function readProcess(pid: string): LiveProcess[] {
  const read = (name: string): string => readFileSync(`/proc/${pid}/${name}`, 'utf8');
  try {
    const [state, parent] = read('stat').split(') ').pop()!.split(' ');
    if (state === 'Z') return [];
    return [
      { pid: +pid, parent: +parent!, commandLine: read('cmdline'), environment: read('environ') },
    ];
  } catch {
    // It has just ended, or is another user's.
    return [];
  }
}

/** This user's processes, on Linux. */
export function liveProcesses(): LiveProcess[] {
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap(readProcess);
}

export function descendantsOf(pid: number, all = liveProcesses()): LiveProcess[] {
  return all
    .filter(({ parent }) => parent === pid)
    .flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}
