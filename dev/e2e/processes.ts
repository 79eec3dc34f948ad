import * as system from '../../conformance/engines/system/processes.ts';

export interface LiveProcess extends system.LiveProcess {
  commandLine: string;
  environment: string;
}

export function liveProcesses(): LiveProcess[] {
  return system.liveProcesses().map((one) => ({
    ...one,
    commandLine: system.readOfProcess(one.pid, 'cmdline'),
    environment: system.readOfProcess(one.pid, 'environ'),
  }));
}

export function descendantsOf(pid: number, all = system.liveProcesses()): system.LiveProcess[] {
  return all
    .filter(({ parent }) => parent === pid)
    .flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}
