// The names are those of browser-fs-access, so that code which imports its types still compiles.
import type { DialogOptions } from '../read/pick/dialog-options.ts';

export type { WellKnownDirectory } from '../read/pick/dialog-options.ts';

/** One group of file types in a dialog. */
export interface CoreFileOptions {
  extensions?: string[];
  description?: string;
  mimeTypes?: string[];
}

/** The first group also holds the options of the whole dialog. */
export interface FirstCoreFileOptions
  extends CoreFileOptions, Pick<DialogOptions, 'id' | 'startIn' | 'excludeAcceptAllOption'> {}

export interface FirstFileOpenOptions<M extends boolean | undefined> extends FirstCoreFileOptions {
  multiple?: M;
}

export interface FirstFileSaveOptions extends FirstCoreFileOptions {
  /** Default: `Untitled`. */
  fileName?: string;
  /** Called before a download, and its result afterwards. The anchor is not the one that is clicked. */
  legacySetup?: (resolve: () => void, reject: () => void, anchor: HTMLAnchorElement) => () => void;
}

export interface FileWithHandle extends File {
  handle?: FileSystemFileHandle;
}

export interface FileWithDirectoryAndFileHandle extends FileWithHandle {
  directoryHandle?: FileSystemDirectoryHandle;
}

export type FileSystemPermissionMode = 'read' | 'readwrite';

export interface FileSystemHandlePermissionDescriptor {
  mode?: FileSystemPermissionMode;
}

export interface FileSystemHandle {
  readonly kind: FileSystemHandleKind;
  readonly name: string;
  isSameEntry: (other: FileSystemHandle) => Promise<boolean>;
  queryPermission: (descriptor?: FileSystemHandlePermissionDescriptor) => Promise<PermissionState>;
  requestPermission: FileSystemHandle['queryPermission'];
}
