import { readBytes, readLines, save, type SaveResult } from 'blobwright';
import { installation } from 'blobwright/features/blob.text';
import FileSaver = require('blobwright/file-saver');
import 'blobwright/retired';

export const patched: string[] = installation.patched;

export function copy(file: File): Promise<SaveResult> {
  return readBytes(file).then((bytes) => save(new Blob([bytes.subarray(1)]), file.name));
}

export function firstLine(file: File): Promise<unknown> {
  return readLines(file).next();
}

const options: FileSaver.FileSaverOptions = { autoBom: true };
FileSaver.saveAs(new MSBlobBuilder().getBlob(), 'empty.txt', options);

// @ts-expect-error The types are real ones, not `any`.
readBytes('no Blob');
