import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { scratchFolder } from '../scratch-folder.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const TARBALLS = join(ROOT, 'node_modules/.cache/blobwright');
/** Before version 11, npm runs the `prepare` script in spite of `--ignore-scripts`. */
const PACKED = ['package.json', 'README.md', 'LICENSE', 'dist', 'dev/build/prepare.mjs'];

/** Runs npm in `folder` and gives what it printed. */
export async function npm(folder: string, ...args: string[]): Promise<string> {
  const quiet = ['--no-audit', '--no-fund', '--no-update-notifier'];
  try {
    return (await promisify(execFile)('npm', [...args, ...quiet], { cwd: folder })).stdout;
  } catch (cause) {
    // Bundlers say what is wrong on the standard output, which the message lacks.
    const { message, stdout } = cause as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`, { cause });
  }
}

/** The path of the package as `npm pack` makes it. It is packed once for each build. */
export async function packedTarball(): Promise<string> {
  const stamps = ['dist/esm', 'package.json'].map((path) => statSync(join(ROOT, path)).mtimeMs);
  const tarball = join(TARBALLS, `blobwright-${Math.round(Math.max(...stamps))}.tgz`);
  if (existsSync(tarball)) return tarball;

  // Test files run side by side, so the tarball gets its name only when it is whole.
  mkdirSync(TARBALLS, { recursive: true });
  const folder = mkdtempSync(join(TARBALLS, 'packing-'));
  // From a copy, since packing would rebuild dist/ under the other tests and add folders beside it.
  for (const path of PACKED) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  const script = join(ROOT, 'dev/build/entry-folders.mjs');
  await promisify(execFile)(process.execPath, [script, folder], { cwd: ROOT });
  const name = await npm(folder, 'pack', '--ignore-scripts', '--silent');
  renameSync(join(folder, name.trim()), tarball);
  rmSync(folder, { recursive: true });
  return tarball;
}

/**
 * Copies an app of dev/apps/ to a scratch folder, installs its locked dependencies and the packed
 * tarball there, and gives that folder. A folder of the caller's own can outlive one test.
 *
 * An app's package.json and lock file leave Blobwright out, as its checksum changes with each build.
 */
export async function installApp(app: string, folder = scratchFolder()): Promise<string> {
  cpSync(resolve(import.meta.dirname, app), folder, {
    recursive: true,
    filter: (path) => basename(path) !== 'node_modules',
  });
  await npm(folder, 'install', '--prefer-offline', '--ignore-scripts', await packedTarball());
  return folder;
}

/** Installs a bundler's app in `folder`, builds dev/apps/source with it, and gives its dist/. */
export async function buildApp(app: string, folder: string): Promise<string> {
  await installApp(app, folder);
  cpSync(join(import.meta.dirname, 'source'), join(folder, 'src'), { recursive: true });
  await npm(folder, 'run', 'build');
  return join(folder, 'dist');
}
