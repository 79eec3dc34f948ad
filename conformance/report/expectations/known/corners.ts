import type { ExpectedFailure } from '../format.ts';

const WEBKITS = ['webkit', 'webkit-opfs'];
const FIREFOXES = ['firefox', 'firefox140', 'firefox115'];
const KEPT = "Only replacing the engine's FileReader would mend that.";

/** Where an engine's own way to read departs from the standard in a corner. */
export const readerCorners: ExpectedFailure[] = [
  {
    reason: `The engine fires \`loadend\` although a handler has started another read. ${KEPT}`,
    on: [...FIREFOXES, ...WEBKITS],
    cases: ['file-reader.interface/fires-no-loadend-once-a-handler-reads'],
  },
  {
    reason: `The engine ignores \`abort()\` in the last \`progress\` event. ${KEPT}`,
    on: ['chromium', ...WEBKITS],
    cases: ['file-reader.interface/aborts-from-the-last-progress-event'],
  },
  {
    reason: `A reader that has finished keeps its result after \`abort()\`. ${KEPT}`,
    on: ['chromium', ...FIREFOXES, ...WEBKITS],
    cases: ['file-reader.interface/drops-its-result-on-a-late-abort'],
  },
  {
    reason: "The engine's `arrayBuffer()` reads the new bytes of a picked file that has changed.",
    on: [...FIREFOXES, 'firefox78'],
    cases: ['blob.array-buffer/refuses-a-picked-file-that-changed'],
  },
  {
    reason: 'The engine gives NotFoundError for a picked file that has changed.',
    on: ['qtwebkit'],
    cases: ['blob.array-buffer/refuses-a-picked-file-that-changed'],
  },
  {
    reason: "happy-dom's `WritableStream` is Node's `Writable`, which no web stream pipes to.",
    on: ['happy-dom'],
    cases: ['blob.stream/pipes-where-there-is-a-writable-stream'],
  },
  {
    reason:
      'A Blob in script has a function among its keys, so that a clone throws and is not empty.',
    on: ['no-file-api'],
    cases: ['idl.blob/has-the-properties', 'idl.file/has-the-properties'],
  },
];
