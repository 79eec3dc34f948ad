import { existsSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesOpenIn, liveProcesses } from './system/processes.ts';

/** What Chromium and WebKit call a download until it is whole. */
const DRAFT = /\.(crdownload|wkdownload)$|^\.(org\.chromium|goutputstream)/;
/** Firefox's has eight random letters, or lies beside the name that it has reserved. */
const FIREFOX_DRAFT = /(^|\.)[\w+-]{8}\.([^.]+\.)*part$/;

/** Firefox and WebKit reserve a name with an empty file, so one counts only if it stays empty. */
const EMPTY_FILE_WAIT = 500;

/** Milliseconds between two looks at the folder. */
export const POLL = 10;

/** A download folder at one moment. */
export interface Look {
  /** The files that are no drafts, sorted. */
  names: string[];
  /** For how many milliseconds nothing has changed. */
  quiet: number;
  /** Whether every download in it has ended. */
  isSettled(): boolean;
}

/** Where Playwright keeps a download, under a random name, until it is whole. */
const unnamedFolderOf = (folder: string): string => `${folder}.unnamed`;

function listFiles(folder: string): { name: string; size: number }[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      return stats?.isDirectory() ? [] : { name, size: stats?.size ?? 0 };
    });
}

/** WebKit writes a Blob straight to its final name, so we check whether it still has the file open. */
function isWrittenByWebKit(folder: string): boolean {
  const realFolder = realpathSync(folder);
  return liveProcesses()
    .filter(({ name }) => /^(WebKit|WPE)Network/.test(name))
    .flatMap(filesOpenIn)
    .some((path) => dirname(path) === realFolder);
}

/** Gives a function that looks at a download folder, and compares it with its last look. */
export function observeDownloads(folder: string, reservesNoNames = false): () => Look {
  let before = '';
  let changedAt = 0;
  return () => {
    const files = listFiles(folder);
    const unnamed = listFiles(unnamedFolderOf(folder));
    const state = JSON.stringify([files, unnamed]);
    const hasChanged = state !== before;
    if (hasChanged) [before, changedAt] = [state, performance.now()];
    const quiet = performance.now() - changedAt;

    const all = files.map(({ name }) => name);
    const isFirefoxDraft = (name: string): boolean =>
      FIREFOX_DRAFT.test(name) || all.some((other) => name === `${other}.part`);
    const names = all.filter(
      (name) => !DRAFT.test(name) && (reservesNoNames || !isFirefoxDraft(name)),
    );
    // A download that has failed may stay among the unnamed ones.
    const isInDoubt = unnamed.length > 0 || (!reservesNoNames && files.some(({ size }) => !size));
    const looksWhole =
      !hasChanged && names.length === all.length && (!isInDoubt || quiet > EMPTY_FILE_WAIT);
    // Reading all of /proc is slow, and an engine that reserves no names is not WebKit.
    const isSettled = (): boolean =>
      looksWhole && (reservesNoNames || !names.length || !isWrittenByWebKit(folder));
    return { names, quiet, isSettled };
  };
}

/** The error for a wait that has ended with `arrived` of `count` files. */
export function shortfall(arrived: number, count: number): Error {
  const stalled = arrived < count ? '' : ', and a download has stalled';
  return new Error(`${arrived} of ${count} files reached the download folder${stalled}`);
}

/** Removes the files, and the drafts of those on their way, which then never arrive. */
export function clearDownloads(folder: string): void {
  for (const one of [folder, unnamedFolderOf(folder)])
    for (const { name } of listFiles(one)) rmSync(join(one, name), { force: true });
}
