import { without, type Trait } from '../edit.ts';

export const noFileAPI: Trait = without(
  'Blob File FileReader FileReaderSync URL.createObjectURL URL.revokeObjectURL',
);

/** IE 9 has no way to hold bytes, to be given a file, or to send one. */
export const noBinaryData: Trait = without(`
  ArrayBuffer Int8Array Int16Array Int32Array Uint8Array Uint16Array Uint32Array Float32Array Float64Array
  atob btoa crypto URL webkitURL FileList FormData ProgressEvent HTMLInputElement#files DataTransfer#files
  XMLHttpRequest#overrideMimeType XMLHttpRequest#upload XMLHttpRequest#withCredentials
`);
