export * from './convert/index.ts';
export type { DownloadOptions } from './download/download-options.ts';
export { download } from './download/download.ts';
export * from './object-url/index.ts';
export * from './read/index.ts';
export * from './save/index.ts';
export type { Progress, TaskOptions } from './platform/task.ts';
