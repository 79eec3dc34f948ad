export {
  createWriteStream,
  type SaveStream,
  type WriteStreamOptions,
} from './stream/create-write-stream.ts';
export type { DownloadOptions } from '../download/download-options.ts';
export { download } from '../download/download.ts';
export { fileNameFromHeader } from '../download/file-name-from-header.ts';
export type { HttpError } from './http-error.ts';
export { openInline, type OpenInlineOptions } from './open-inline.ts';
export { safeFileName } from './safe-file-name.ts';
export { saveAs, type FileSaverOptions } from './save-as.ts';
export { save } from './save.ts';
export { toWordDocument, type WordDocumentOptions } from './to-word-document.ts';
export type { SaveChunk, SaveData, SaveOptions, SaveResult } from './types.ts';
