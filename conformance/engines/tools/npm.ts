import { spawn, spawnSync, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeAtExit } from '../system/leftovers.ts';

/** `npm run` and `npx` pass their own settings down, and a user's may be anything. */
const OVERRIDES = [
  '--global=false',
  '--location=project',
  '--workspaces=false',
  '--dry-run=false',
  '--package-lock',
  '--ignore-scripts',
  '--no-update-notifier',
  '--loglevel=error',
  // By default npm waits 70 s between its tries of a registry that is out of reach.
  '--fetch-retry-mintimeout=300',
  '--fetch-retry-maxtimeout=1000',
];

/** A firewall that drops packets would keep npm waiting for minutes, so we first ask for any answer. */
const PING = ['ping', '--fetch-retries=0'];
const PING_LIMIT = 12_000;

interface Ending {
  error?: Error;
  status?: number | null;
  signal?: string | null;
  stderr?: unknown;
}

/** The nearest folder, from `folder` up, that has both a package.json and an .npmrc. */
function configuredProject(folder: string): string | undefined {
  if (['package.json', '.npmrc'].every((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : configuredProject(dirname(folder));
}

/**
 * npm reads a project's .npmrc, with its registry and token, only in the folder that it works on.
 * So we link it there until the returned function is called. Windows lets few users make links.
 */
function lendSettings(folder: string): () => void {
  const project = configuredProject(process.cwd());
  const link = process.platform === 'win32' ? copyFileSync : symlinkSync;
  if (project) link(join(project, '.npmrc'), join(folder, '.npmrc'));
  return () => rmSync(join(folder, '.npmrc'), { force: true });
}

function npmCall(args: string[], folder: string): [string, string[], SpawnOptions] {
  const all = [...args, ...OVERRIDES];
  // On Windows npm is a batch file.
  const shell = process.platform === 'win32';
  const options: SpawnOptions = {
    // Paths in the project's settings, such as `cafile`, are relative to this.
    cwd: configuredProject(process.cwd()) ?? folder,
    stdio: ['ignore', 'ignore', 'pipe'],
    shell,
    // npm does not exit on SIGTERM until its downloads have ended.
    killSignal: 'SIGKILL',
    timeout: args[0] === 'ping' ? PING_LIMIT : undefined,
  };
  return ['npm', shell ? all.map((arg) => `"${arg}"`) : all, options];
}

/** The arguments of the ping, if there is to be one, and of the command, for npm to work on `folder`. */
function plan(args: string[], folder: string): { ping?: string[]; command: string[] } {
  const [npm, query, options] = npmCall(['config', 'get', 'globalconfig', 'offline'], folder);
  const settings = String(spawnSync(npm, query, { ...options, stdio: 'pipe' }).stdout);
  // `--prefix` also moves the global .npmrc, so a company's registry would give way to the public one.
  const globalFile = /^globalconfig=(.+)/m.exec(settings)?.[1];
  const place = [`--prefix=${folder}`, ...(globalFile ? [`--globalconfig=${globalFile}`] : [])];
  // A ping goes to the network even when npm is set to stay offline.
  const isOffline = /^offline=true/m.test(settings);
  return { ping: isOffline ? undefined : [...PING, ...place], command: [...args, ...place] };
}

/** Many private registries refuse a ping, so only a timeout is a failure. */
function checkPing({ signal }: Ending): void {
  if (signal === 'SIGKILL')
    throw new Error(`npm's registry did not answer within ${PING_LIMIT / 1000} s`);
}

function check({ error, status, signal, stderr }: Ending): void {
  if (error) throw new Error(`npm did not start (${error.message})`);
  if (signal) throw new Error(`npm was ended by ${signal}`);
  if (status !== 0) throw new Error(`npm failed\n${String(stderr).trimEnd()}`);
}

async function spawnNpm(args: string[], folder: string, abort?: AbortSignal): Promise<Ending> {
  const [command, all, options] = npmCall(args, folder);
  const child = spawn(command, all, { ...options, signal: abort });
  const kill = removeAtExit(() => child.kill('SIGKILL'));
  let stderr = '';
  child.stderr!.on('data', (chunk) => (stderr += chunk));
  try {
    const [status, signal] = await once(child, 'close');
    return { status, signal, stderr };
  } catch (error) {
    abort?.throwIfAborted();
    return { error: error as Error };
  } finally {
    kill();
  }
}

/** Runs npm on one folder, with no script of any package. Rejects with what npm says if it fails. */
export async function runNpm(args: string[], folder: string, signal?: AbortSignal): Promise<void> {
  const { ping, command } = plan(args, folder);
  const takeBack = lendSettings(folder);
  try {
    if (ping) checkPing(await spawnNpm(ping, folder, signal));
    check(await spawnNpm(command, folder, signal));
  } finally {
    takeBack();
  }
}

export function runNpmSync(args: string[], folder: string): void {
  const { ping, command } = plan(args, folder);
  const takeBack = lendSettings(folder);
  try {
    if (ping) checkPing(spawnSync(...npmCall(ping, folder)));
    check(spawnSync(...npmCall(command, folder)));
  } finally {
    takeBack();
  }
}
