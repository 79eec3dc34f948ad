export type { HttpError } from './common/errors.ts';
export type { SaveChunk, SaveData, SaveOptions, SaveResult } from './common/types.ts';
export {
  createWriteStream,
  type SaveStream,
  type WriteCommand,
  type WriteStreamOptions,
} from './create-write-stream.ts';
export { fileNameFromHeader } from './names/file-name-from-header.ts';
export { safeFileName } from './names/safe-file-name.ts';
export { openInline, type OpenInlineOptions } from './open-inline.ts';
export { saveAs, type FileSaverOptions } from './save-as.ts';
export { saveBlob, type SaveBlobOptions } from './save-blob.ts';
export { save } from './save.ts';
export { toWordDocument, type WordDocumentOptions } from './to-word-document.ts';
