// The File API's IDL, as data. coverage.test.ts checks it against @webref/idl.

export interface Interface {
  parent?: string;
  /** How many arguments the constructor requires, if there is one. */
  length?: number;
  /** How many arguments each operation requires. */
  operations: Record<string, number>;
  /** Those that are not event handlers are read-only. */
  attributes: string[];
  constants?: string[];
}

const reads = { readAsArrayBuffer: 1, readAsBinaryString: 1, readAsText: 1, readAsDataURL: 1 };

export const INTERFACES = {
  Blob: {
    length: 0,
    operations: { slice: 0, stream: 0, text: 0, arrayBuffer: 0, textStream: 0, bytes: 0 },
    attributes: ['size', 'type'],
  },
  File: { parent: 'Blob', length: 2, operations: {}, attributes: ['name', 'lastModified'] },
  FileList: { operations: { item: 1 }, attributes: ['length'] },
  FileReader: {
    parent: 'EventTarget',
    length: 0,
    operations: { ...reads, abort: 0 },
    attributes:
      'readyState result error onloadstart onprogress onload onabort onerror onloadend'.split(' '),
    constants: ['EMPTY', 'LOADING', 'DONE'],
  },
  FileReaderSync: { length: 0, operations: reads, attributes: [] },
} satisfies Record<string, Interface>;
