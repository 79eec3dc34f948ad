import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { onExit } from 'signal-exit';
import { startGuard } from './system/guard.ts';

/** A process of a workspace. */
export interface Program {
  child: ChildProcess;
  /** Says how it ended, with the last that it wrote to stderr. */
  ended: Promise<string>;
  /** Ends it, and all that it started. */
  kill(): Promise<void>;
}

/** A temporary folder and some processes, none of which outlives this process. */
export interface Workspace {
  root: string;
  /** A path to `root` that is short enough for a browser to put its sockets there. */
  shortRoot(): string;
  /** Makes a folder inside. */
  folder(name: string): string;
  start(command: string, args: string[], options?: SpawnOptions): Program;
  /** Takes on a process that a library started as the leader of a process group. */
  adopt(child: ChildProcess): Program;
  close(): Promise<void>;
}

/** The path of a Unix socket holds 103 bytes on macOS, and Chromium adds 45 to that of its TMPDIR. */
const LONGEST_SOCKET_FOLDER = 58;

function killGroup({ pid, exitCode, signalCode }: ChildProcess): void {
  if (!pid) return;
  if (process.platform === 'win32') {
    // Windows has no groups, and soon gives the id of a process that has ended to another.
    const isRunning = exitCode === null && signalCode === null;
    if (isRunning) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // The whole group has ended already.
  }
}

function supervise(child: ChildProcess, killNow: () => void): Program {
  const name = basename(child.spawnfile);
  let log = '';
  child.stderr?.on('data', (chunk) => (log = (log + chunk).slice(-600)));
  // Writing to a program that has ended fails, which `ended` reports better.
  child.stdin?.on('error', () => {});

  const ended = new Promise<string>((resolve) => {
    child.once('error', (error) => resolve(`${name} did not start: ${error.message}`));
    // What it started may hold its output open.
    child.once('exit', killNow);
    child.once('close', (code, signal) => {
      if (signal) resolve(`${name} was ended by ${signal}`);
      else resolve(`${name} exited with code ${code}${log && `: ${log.trim()}`}`);
    });
  });
  return {
    child,
    ended,
    async kill() {
      killNow();
      // A helper that has left the group would keep `ended` waiting.
      for (const stream of child.stdio) stream?.destroy();
      await ended;
    },
  };
}

export function createWorkspace(): Workspace {
  const root = mkdtempSync(resolve(tmpdir(), 'blobwright-'));
  const fits = process.platform === 'win32' || Buffer.byteLength(root) <= LONGEST_SOCKET_FOLDER;
  const shortRoot = fits ? root : join('/tmp', basename(root));
  const paths = [shortRoot, root];
  const programs: Program[] = [];
  const running = new Set<ChildProcess>();
  const guard = startGuard(paths);
  const tellGuard = (): void => guard?.watch([...running].flatMap(({ pid }) => pid ?? []));

  function sweep(): void {
    running.forEach(killGroup);
    for (const path of paths) rmSync(path, { recursive: true, maxRetries: 10, force: true });
    guard?.dismiss();
  }
  const cancelExitSweep = onExit(sweep);

  function adopt(child: ChildProcess): Program {
    running.add(child);
    tellGuard();
    const program = supervise(child, () => {
      if (running.delete(child)) killGroup(child);
      tellGuard();
    });
    programs.unshift(program);
    return program;
  }

  return {
    root,
    shortRoot() {
      if (!existsSync(shortRoot)) symlinkSync(root, shortRoot);
      return shortRoot;
    },
    folder(name) {
      mkdirSync(join(root, name), { recursive: true });
      return join(root, name);
    },
    start: (command, args, options) =>
      adopt(spawn(command, args, { detached: process.platform !== 'win32', ...options })),
    adopt,
    async close() {
      for (const program of programs) await program.kill();
      cancelExitSweep();
      sweep();
    },
  };
}

/** Gives `launch` a new workspace, and closes it if the launch fails. */
export async function launchInWorkspace<T>(
  launch: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const workspace = createWorkspace();
  try {
    return await launch(workspace);
  } catch (error) {
    await workspace.close();
    throw error;
  }
}
