/** One choice in a dialog's list of file types. */
export interface FileTypeGroup {
  description?: string;
  /** Media types with their extensions, such as `{ 'image/jpeg': ['.jpg', '.jpeg'] }`. */
  accept: Record<string, string | readonly string[]>;
}

export type WellKnownDirectory =
  'desktop' | 'documents' | 'downloads' | 'music' | 'pictures' | 'videos';

/** What Chromium's dialogs take. https://wicg.github.io/file-system-access/#api-filepickeroptions */
export interface DialogOptions {
  /** Dialogs with the same id open in the folder that was last used with it. */
  id?: string;
  /** The folder to open in, or a file in it. */
  startIn?: WellKnownDirectory | Pick<FileSystemHandle, 'kind' | 'name'>;
  /** What to call the files that the dialog offers, if `types` is not given. */
  description?: string;
  /** Groups of types to choose from. */
  types?: readonly FileTypeGroup[];
  /** Leave out the choice "All files". */
  excludeAcceptAllOption?: boolean;
}
