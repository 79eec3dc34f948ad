export type { ZipEntry } from './zip/open-entry.ts';
export { saveZip } from './zip/save-zip.ts';
