import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CondaPackage } from '../tools/archives.ts';
import { createWorkspace } from '../workspace.ts';
import { runCommand } from './run-command.ts';

const CHANNEL = 'https://conda.anaconda.org/conda-forge';

/** The programs that fetch and unpack a package. Each has a Debian package of the same name. */
export function programsToUnpack({ file }: CondaPackage): string[] {
  return ['curl', ...(file.endsWith('.conda') ? ['unzip', 'zstd'] : ['bzip2'])];
}

/** Unlike Node's `fetch`, curl uses the machine's proxy and certificates. */
async function download(
  { file, sha256 }: CondaPackage,
  cwd: string,
  signal?: AbortSignal,
): Promise<void> {
  const url = `${process.env.BLOBWRIGHT_CONDA_FORGE || CHANNEL}/linux-64/${file}`;
  const limits = ['--connect-timeout', '10', '--speed-limit', '1', '--speed-time', '30'];
  await runCommand('curl', ['-fsSL', ...limits, '--output', file, url], { cwd, signal });
  const bytes = readFileSync(join(cwd, file));
  if (createHash('sha256').update(bytes).digest('hex') !== sha256)
    throw new Error(`the checksum of ${file} is not the known one`);
}

/** Unpacks one of conda-forge's packages for Linux on x86-64, without its dependencies. */
export async function unpackCondaPackage(
  condaPackage: CondaPackage,
  into: string,
  signal?: AbortSignal,
): Promise<void> {
  const { file } = condaPackage;
  const { root, close } = createWorkspace();
  try {
    await download(condaPackage, root, signal);
    // A .conda file is a zip around the tar.
    const tar = file.replace(/^(.*)\.conda$/, 'pkg-$1.tar.zst');
    if (tar !== file) await runCommand('unzip', ['-q', file, tar], { cwd: root, signal });
    mkdirSync(into, { recursive: true });
    await runCommand('tar', ['--no-same-owner', '-xf', join(root, tar)], { cwd: into, signal });
  } finally {
    await close();
  }
}
