/* eslint-disable layers/imports-run-down */
import { downloadHost, startDownload as start } from '../queue-download.ts';

export { queueDownload } from '../queue-download.ts';
export const downloadRoute = (): unknown => downloadHost().downloadRoute();
export const startDownload = (blob: Blob, name: string): void => start(blob, name, downloadHost());
