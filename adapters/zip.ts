export type { ZipEntry } from './save/zip/open-entry.ts';
export { saveZip } from './save/zip/save-zip.ts';
