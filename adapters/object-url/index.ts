export { getBlobFromObjectURL, getFromObjectURL } from './get-from-object-url.ts';
