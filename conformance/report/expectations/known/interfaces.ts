import type { ExpectedFailure } from '../format.ts';

/** Where an interface works, but does not have the exact shape that Web IDL prescribes. */
export const interfaceShapes: ExpectedFailure[] = [
  {
    reason:
      "Bun's Blob and File share one prototype, whose members are not configurable and throw where they should reject.",
    on: ['bun'],
    cases: [
      'idl.blob/has-the-properties',
      'idl.blob/refuses-wrong-calls',
      'idl.file/has-the-properties',
      'idl.file/has-the-signatures',
    ],
  },
  {
    reason:
      "Node 20's Blob has a method that is not enumerable, and one that throws where it should reject. They read correctly, so they are not replaced.",
    on: ['node'],
    cases: ['idl.blob/has-the-properties', 'idl.blob/refuses-wrong-calls'],
  },
  {
    reason:
      "happy-dom's attributes are plain fields, which tests assign to, and its FileList is an array. Both are left that way.",
    on: ['happy-dom'],
    cases: [
      'idl.blob/has-the-properties',
      'idl.file-list/has-the-properties',
      'idl.file-list/has-the-signatures',
      'idl.file-list/refuses-wrong-calls',
      'idl.file-reader/has-the-properties',
      'idl.file/has-the-properties',
    ],
  },
  {
    reason:
      'The polyfill of `lastModified` has a setter, so that code which assigned to it before still works.',
    on: ['qtwebkit'],
    cases: ['idl.file/has-the-properties'],
  },
  {
    reason: "The engine's own methods accept a missing argument. They are not replaced for that.",
    on: ['phantom19'],
    cases: ['idl.file-list/refuses-wrong-calls', 'idl.file-reader-sync/refuses-wrong-calls'],
  },
];
