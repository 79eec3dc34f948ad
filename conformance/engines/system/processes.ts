// Lists running processes from Linux's /proc. On other systems every list is empty.
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

export interface LiveProcess {
  pid: number;
  parent: number;
  /** The first 15 letters of its program's name. */
  name: string;
}

/** A process may end, or close a file, while we read about it; or it may be another user's. */
function unlessGone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/** One of the files in a process's folder in /proc, such as `environ`. Empty if it cannot be read. */
export function readOfProcess(pid: number, file: string): string {
  return unlessGone(() => [readFileSync(`/proc/${pid}/${file}`, 'utf8')])[0] ?? '';
}

export function liveProcesses(): LiveProcess[] {
  const pids = unlessGone(() => readdirSync('/proc').map(Number).filter(Boolean));
  return pids.flatMap((pid) => {
    const [, name, state, parent] = /\((.*)\) (\w) (\d+)/s.exec(readOfProcess(pid, 'stat')) ?? [];
    return name && state !== 'Z' ? { pid, parent: Number(parent), name } : [];
  });
}

/** The real paths that a process holds open. */
export function filesOpenIn({ pid }: LiveProcess): string[] {
  const folder = `/proc/${pid}/fd`;
  return unlessGone(() => readdirSync(folder)).flatMap((fd) =>
    unlessGone(() => [readlinkSync(`${folder}/${fd}`)]),
  );
}
