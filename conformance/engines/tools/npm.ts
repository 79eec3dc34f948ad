import { execFile, spawnSync, type SpawnOptions } from 'node:child_process';
import { copyFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onExit } from 'signal-exit';
import { configuredProject, registryOfOtherManager } from './npm-settings.ts';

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

/** Without `--force`, npm refuses even this in a project whose `devEngines` name pnpm. */
const QUERY = ['config', 'get', 'globalconfig', 'offline', '--force'];

/** A firewall that drops packets would keep npm waiting for minutes, so we first ask for any answer. */
const PING = ['ping', '--fetch-retries=0'];
const PING_LIMIT = 12_000;

type Options = Pick<SpawnOptions, 'cwd' | 'shell' | 'killSignal' | 'timeout'>;

interface Ending {
  error?: Error;
  status: number | null;
  signal: string | null;
  stderr: unknown;
}

/**
 * npm reads a project's .npmrc, with its registry and token, only in the folder that it works on.
 * So we link it there until the returned function is called. Windows lets few users make links.
 */
function lendSettings(folder: string): () => void {
  const project = configuredProject();
  const link = process.platform === 'win32' ? copyFileSync : symlinkSync;
  if (project) link(join(project, '.npmrc'), join(folder, '.npmrc'));
  return () => rmSync(join(folder, '.npmrc'), { force: true });
}

function npmCall(args: string[], folder: string): [string, string[], Options] {
  const all = [...args, ...OVERRIDES];
  // On Windows npm is a batch file.
  const shell = process.platform === 'win32';
  const options: Options = {
    // Paths in the project's settings, such as `cafile`, are relative to this.
    cwd: configuredProject() ?? folder,
    shell,
    // npm does not exit on SIGTERM until its downloads have ended.
    killSignal: 'SIGKILL',
    timeout: args[0] === 'ping' ? PING_LIMIT : undefined,
  };
  return ['npm', shell ? all.map((arg) => `"${arg}"`) : all, options];
}

function check([command]: string[], { error, status, signal, stderr }: Ending): void {
  // Many private registries refuse a ping, so only a timeout is a failure.
  if (command === 'ping') {
    if (signal) throw new Error(`npm's registry did not answer within ${PING_LIMIT / 1000} s`);
  } else if (signal) throw new Error(`npm was ended by ${signal}`);
  else if (error) throw new Error(`npm did not start (${error.message})`);
  else if (status !== 0) throw new Error(`npm failed\n${String(stderr).trimEnd()}`);
}

/** The arguments of each call that it takes for npm to carry out `args` in `folder`. */
function plan(args: string[], folder: string): string[][] {
  const registry = registryOfOtherManager();
  const answer = spawnSync(...npmCall(QUERY, folder));
  check(QUERY, answer);
  const settings = String(answer.stdout);
  // `--prefix` also moves the global .npmrc, so a company's registry would give way to the public one.
  const globalconfig = /^globalconfig=(.+)/m.exec(settings)?.[1];
  const place = Object.entries({ prefix: folder, globalconfig, registry }).flatMap(
    ([name, value]) => (value ? `--${name}=${value}` : []),
  );
  // A ping goes to the network even when npm is set to stay offline.
  const calls = /^offline=true/m.test(settings) ? [args] : [PING, args];
  return calls.map((call) => [...call, ...place]);
}

function spawnNpm(args: string[], folder: string, signal?: AbortSignal): Promise<Ending> {
  const [command, all, options] = npmCall(args, folder);
  return new Promise((resolve) => {
    const child = execFile(command, all, options, (_error, _stdout, stderr) => {
      cancelKill();
      signal?.removeEventListener('abort', kill);
      resolve({ status: child.exitCode, signal: child.signalCode, stderr });
    });
    const kill = (): void => void child.kill('SIGKILL');
    const cancelKill = onExit(kill);
    signal?.addEventListener('abort', kill);
  });
}

/** Runs npm on one folder, with no script of any package. Rejects with what npm says if it fails. */
export async function runNpm(args: string[], folder: string, signal?: AbortSignal): Promise<void> {
  const calls = plan(args, folder);
  const takeBack = lendSettings(folder);
  try {
    for (const call of calls) {
      signal?.throwIfAborted();
      const ending = await spawnNpm(call, folder, signal);
      signal?.throwIfAborted();
      check(call, ending);
    }
  } finally {
    takeBack();
  }
}

export function runNpmSync(args: string[], folder: string): void {
  const calls = plan(args, folder);
  const takeBack = lendSettings(folder);
  try {
    for (const call of calls) check(call, spawnSync(...npmCall(call, folder)));
  } finally {
    takeBack();
  }
}
