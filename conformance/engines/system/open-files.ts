import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

/** A process may end, or close a file, while it is looked at. */
function unlessGone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function filesOf(pid: string): string[] {
  const folder = `/proc/${pid}/fd`;
  return readdirSync(folder).flatMap((fd) => unlessGone(() => [readlinkSync(`${folder}/${fd}`)]));
}

/** The real paths that programs of some name hold open. Only Linux tells, and cuts names to 15 letters. */
export function filesOpenIn(program: RegExp): string[] {
  const pids = unlessGone(() => readdirSync('/proc')).filter(Number);
  return pids.flatMap((pid) =>
    unlessGone(() => (program.test(readFileSync(`/proc/${pid}/comm`, 'utf8')) ? filesOf(pid) : [])),
  );
}
