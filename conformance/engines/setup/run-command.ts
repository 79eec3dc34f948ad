import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';

/** Runs a command with its output shown, and rejects unless it succeeds. */
export async function runCommand(
  command: string,
  args: string[],
  options: Pick<SpawnOptions, 'cwd' | 'signal'> = {},
): Promise<void> {
  const child = spawn(command, args, {
    ...options,
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
  const [code] = await once(child, 'exit').catch((error: Error) => [error.message]);
  if (code === 0) return;
  const reason = typeof code === 'string' ? code : `it exited with code ${code}`;
  throw new Error(`Cannot run "${[command, ...args].join(' ')}": ${reason}`);
}
