import { utf8 } from '../kit/read-back.ts';
import type { CaseContext, CaseOptions, Content, DiskFile } from '../kit/types.ts';

/** What a case of the adapters needs to see its files. */
export const savesFiles: CaseOptions = {
  needs: ['blobwright', 'document', 'downloads', 'typed-arrays'],
};

export const file = (name: string, content: string | number[]): DiskFile => ({
  name,
  bytes: typeof content === 'string' ? utf8(content) : content,
});

/** Browsers that can only open a file as an octet-stream, and so choose its name themselves. */
export const cannotName = (t: CaseContext): boolean =>
  /^(firefox\d+|safari\d+|android4|ios12)$/.test(t.profile || '');

/** Checks the files that reach the disk, which are given in the order of their names. */
export async function expectFiles(t: CaseContext, ...expected: DiskFile[]): Promise<void> {
  const actual = await t.host.downloads(expected.length);
  const contents = (files: DiskFile[]): string[] => files.map(({ bytes }) => bytes.join()).sort();
  if (cannotName(t)) t.equal(contents(actual), contents(expected), 'the bytes on disk');
  else t.equal(actual, expected, 'the files on disk');
}

/** Checks one file by its hash. */
export async function expectLargeFile(
  t: CaseContext,
  name: string,
  content: Content,
): Promise<void> {
  const [saved] = await t.host.downloads(1, { hash: true });
  const digest = await t.host.hash(content);
  t.equal(saved, { name: cannotName(t) ? saved!.name : name, ...digest }, 'the file on disk');
}

export function needLargeDownloads(t: CaseContext): void {
  if (t.profile !== 'firefox4') return;
  t.skip(
    'This browser saves by a data: URL, and Chromium, which emulates it, opens none over 2 MB',
  );
}
