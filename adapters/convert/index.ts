export { createBlob } from './create-blob.ts';
