import { readerMethod } from './reader-method.ts';

export const blobArrayBuffer = readerMethod(
  'blob.array-buffer',
  'arrayBuffer',
  (bytes) => bytes.buffer,
);
export const blobBytes = readerMethod('blob.bytes', 'bytes', (bytes) => bytes);
