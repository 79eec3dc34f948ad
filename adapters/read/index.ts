export type { ReadOptions } from './cursor.ts';
export { readBytes } from './read-bytes.ts';
export { readDataURL } from './read-data-url.ts';
export { readJSON } from './read-json.ts';
export { readLines } from './read-lines.ts';
export { readText } from './read-text.ts';
export type { TextOptions } from './text/choose-encoding.ts';
