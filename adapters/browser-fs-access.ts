// A stand-in for the module `browser-fs-access` 0.39.
export * from './browser-fs-access/directory-open.ts';
export * from './browser-fs-access/file-open.ts';
export * from './browser-fs-access/file-save.ts';
export { supported } from './browser-fs-access/dialog.ts';
export type * from './browser-fs-access/types.ts';
