// `npm run types` checks that code written for browser-fs-access compiles against the alias.
import type * as Theirs from 'browser-fs-access';
import * as ours from 'blobwright/browser-fs-access';

/** The library declares `imageToBlob`, but does not export it. */
export const module: Omit<typeof Theirs, 'imageToBlob'> = ours;

type Types = [
  Theirs.CoreFileOptions,
  Theirs.FileSystemHandle,
  Theirs.FileSystemHandlePermissionDescriptor,
  Theirs.FileSystemPermissionMode,
  Theirs.FileWithDirectoryAndFileHandle,
  Theirs.FileWithHandle,
  Theirs.FirstCoreFileOptions,
  Theirs.FirstFileOpenOptions<true>,
  Theirs.FirstFileSaveOptions,
  Theirs.WellKnownDirectory,
];

export const asOurs = (
  values: Types,
): [
  ours.CoreFileOptions,
  ours.FileSystemHandle,
  ours.FileSystemHandlePermissionDescriptor,
  ours.FileSystemPermissionMode,
  ours.FileWithDirectoryAndFileHandle,
  ours.FileWithHandle,
  ours.FirstCoreFileOptions,
  ours.FirstFileOpenOptions<true>,
  ours.FirstFileSaveOptions,
  ours.WellKnownDirectory,
] => values;
