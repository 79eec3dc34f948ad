export { createBlob } from './create-blob.ts';
export { base64ToBlob } from './base64-to-blob.ts';
export { canvasToBlob } from './canvas-to-blob.ts';
export { dataURLToBlob } from './data-url-to-blob.ts';
export { sliceBlob } from './slice-blob.ts';
