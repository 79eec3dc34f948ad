import { pathInFolder } from '../../platform/vendor.ts';

/** A File that knows its place among those picked or dropped with it. */
export interface PickedFile extends File {
  /** Such as `photos/2024/a.jpg` for a file in a folder; else its name. */
  readonly relativePath: string;
}

export function withPath(file: File, path: string = pathInFolder(file) || file.name): PickedFile {
  return Object.defineProperty(file as PickedFile, 'relativePath', {
    value: path,
    configurable: true,
  });
}

/** A copy, since a FileList empties when its input is reset or its event is over. */
export function pickedFiles(list: FileList | null | undefined): PickedFile[] {
  return [].map.call(list || [], (file: File) => withPath(file)) as PickedFile[];
}
