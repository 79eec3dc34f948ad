import { pathInFolder } from '../../platform/vendor.ts';

/** A picked or dropped File, with its path. */
export interface PickedFile extends File {
  /** Such as `photos/2024/a.jpg` for a file in a folder, or else its name. */
  readonly relativePath: string;
  /** Only from `filesFromEvent` with the option `handles`, and only where the browser has them. */
  readonly handle?: FileSystemFileHandle;
}

export function withPath(file: File, path: string = pathInFolder(file) || file.name): PickedFile {
  return Object.defineProperty(file as PickedFile, 'relativePath', {
    value: path,
    configurable: true,
  });
}

/** A copy, since a FileList empties when its input is reset or its event is over. */
export function pickedFiles(list: FileList | null | undefined): PickedFile[] {
  const files: PickedFile[] = [];
  // Not `map`: happy-dom's FileList extends Array, so that would make another FileList.
  [].forEach.call(list || [], (file: File) => files.push(withPath(file)));
  return files;
}
