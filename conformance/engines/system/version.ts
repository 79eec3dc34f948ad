import { announcement } from '../waiting.ts';
import type { Workspace } from '../workspace.ts';

/** The number that a program prints for `--version`. Rejects with its complaint if it can't start. */
export function versionOf(
  workspace: Workspace,
  path: string,
  env?: NodeJS.ProcessEnv,
): Promise<string> {
  const program = workspace.start(path, ['--version'], { env });
  return announcement(program, program.child.stdout!, /(\d+(?:\.\d+)+)/);
}

const numeric = new Intl.Collator('en', { numeric: true });

/** Compares dotted versions number by number. */
export function isAtLeast(version: string, least: string): boolean {
  return numeric.compare(version, least) >= 0;
}
