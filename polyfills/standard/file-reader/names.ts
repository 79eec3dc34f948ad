// Constants that FileReader shares with FileReaderSync and MSStreamReader.
export const EMPTY = 0;
export const LOADING = 1;
export const DONE = 2;

export const READER_EVENTS = ['loadstart', 'progress', 'load', 'abort', 'error', 'loadend'];

export const READ_METHODS = [
  'readAsArrayBuffer',
  'readAsBinaryString',
  'readAsDataURL',
  'readAsText',
] as const;

export type ReadMethod = (typeof READ_METHODS)[number];
