import type { CaseContext } from '../kit/types.ts';

/** A real file on disk, as `<input type=file>` hands it over. */
export async function pickOne(t: CaseContext, name: string, bytes: number[]): Promise<File> {
  const input = document.body.appendChild(document.createElement('input'));
  t.cleanUp(() => document.body.removeChild(input));
  input.type = 'file';
  await t.host.upload(input, [{ name, bytes }]);
  return input.files![0]!;
}
