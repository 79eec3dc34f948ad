import type { CaseContext, Content, FileToWrite } from '../kit/types.ts';
import { addElement } from './common.ts';

declare const blobwrightHarness: { engineReads(file: File): Promise<boolean> };

/** Real files on disk, as `<input type=file>` hands them over. */
export async function pick(t: CaseContext, ...files: FileToWrite[]): Promise<File[]> {
  const input = addElement(t, 'input', { type: 'file', multiple: files.length > 1 });
  await t.host.upload(input, files);
  return [].slice.call(input.files);
}

export async function pickOne(t: CaseContext, name: string, bytes: Content): Promise<File> {
  return (await pick(t, { name, bytes }))[0]!;
}

/** A picked file that has since changed on disk. Skips where the engine itself still reads it. */
export async function pickUnreadable(t: CaseContext): Promise<File> {
  const file = await pickOne(t, 'changing.txt', 'the first content');
  t.equal(file.size, 17);
  await t.host.changeFile({ name: 'changing.txt', bytes: 'less' });
  if (await blobwrightHarness.engineReads(file)) {
    t.skip('The runner cannot make a read fail: the engine reads a file that has changed');
  }
  return file;
}
