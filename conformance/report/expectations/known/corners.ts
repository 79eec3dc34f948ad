import type { ExpectedFailure } from '../format.ts';

const WEBKITS = ['webkit', 'webkit-opfs', 'wpe'];
const FIREFOXES = ['firefox', 'firefox140', 'firefox115'];
const KEPT = "Only replacing the engine's FileReader would mend that.";

/** Where an engine's own way to read departs from the standard in a corner. */
export const readerCorners: ExpectedFailure[] = [
  {
    reason: `The engine fires \`loadend\` although a handler has started another read. ${KEPT}`,
    on: [...FIREFOXES, ...WEBKITS, 'chromium102'],
    cases: ['file-reader.interface/fires-no-loadend-once-a-handler-reads'],
  },
  {
    reason: `The engine ignores \`abort()\` in the last \`progress\` event. ${KEPT}`,
    on: ['chromium', 'chromium102', ...WEBKITS],
    cases: ['file-reader.interface/aborts-from-the-last-progress-event'],
  },
  {
    reason: `A reader that has finished keeps its result after \`abort()\`. ${KEPT}`,
    on: ['chromium', 'chromium102', ...FIREFOXES, ...WEBKITS],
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
    reason: 'The engine takes a label with spaces around it for an unknown one.',
    on: ['chromium', 'chromium102', ...WEBKITS, 'qtwebkit', 'phantom21', 'phantom19'],
    cases: ['file-reader.encoding/trims-the-label'],
  },
  {
    reason: 'Firefox rounds a negative half away from zero.',
    on: [...FIREFOXES, 'firefox78', 'firefox68'],
    cases: ['blob.slice/rounds-half-to-even', 'blob.slice/rounds-half-to-even@worker'],
  },
  {
    reason: 'The engine reads an empty Blob as the URL `data:`.',
    on: ['chromium102', 'wpe'],
    cases: [
      'blob.differential/agrees-with-the-model-in-file-reader',
      'file-reader.interface/reads-a-data-url',
      'file-reader.interface/reads-a-data-url@worker',
      'file-reader.interface/reads-the-data-url-of-any-small-size',
    ],
  },
  {
    reason: `The engine fires \`progress\` for an empty Blob. ${KEPT}`,
    on: ['chromium102'],
    cases: [
      'file-reader.interface/fires-no-progress-for-nothing',
      'file-reader.interface/fires-no-progress-for-nothing@worker',
    ],
  },
];
