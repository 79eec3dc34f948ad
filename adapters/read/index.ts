export { blobToBase64 } from './blob-to-base64.ts';
export type { ReadSource } from './cannot-read.ts';
export type { ReadOptions } from './cursor.ts';
export { readBytes } from './read-bytes.ts';
export { readDataURL } from './read-data-url.ts';
export { readJSON } from './read-json.ts';
export { readLines } from './read-lines.ts';
export { readText } from './read-text.ts';
export type { TextOptions } from './text/choose-encoding.ts';
export type { DialogOptions, FileTypeGroup } from './pick/dialog-options.ts';
export { filesFromEvent, type FilesFromEventOptions } from './pick/files-from-event.ts';
export {
  openFile,
  type OpenedFile,
  type OpenedFolder,
  type OpenOptions,
} from './pick/open-file.ts';
export { pickFiles, type PickOptions, type Subfolder } from './pick/pick-files.ts';
export type { PickedFile } from './pick/picked-file.ts';
export { sniffType, type Signature, type SniffOptions } from './type/sniff-type.ts';
export { validateFile, type ValidateOptions, type ValidationError } from './type/validate-file.ts';
