import type { CaseContext, Content, FileToWrite } from '../kit/types.ts';
import { addElement } from './common.ts';

declare const blobwrightHarness: { engineReads(file: File): Promise<boolean> };

/** A file input in a form of its own, in which the host has picked real files. */
export async function pickInput(
  t: CaseContext,
  ...files: FileToWrite[]
): Promise<HTMLInputElement> {
  const input = addElement(t, 'form').appendChild(document.createElement('input'));
  input.type = 'file';
  input.name = 'picked';
  input.multiple = files.length > 1;
  await t.host.upload(input, files);
  return input;
}

export async function pick(t: CaseContext, ...files: FileToWrite[]): Promise<File[]> {
  return [].slice.call((await pickInput(t, ...files)).files);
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
