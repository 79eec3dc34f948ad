export { safeFileName } from './safe-file-name.ts';
export { saveAs, type FileSaverOptions } from './save-as.ts';
