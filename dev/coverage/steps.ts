// The normative steps that a script can observe, by the section of the standard that has them.
import { FETCH, HTML, WEB_IDL, XHR } from '../../conformance/cases/standard/common.ts';
import type { Cover } from './members.ts';

const FILE_API = 'https://w3c.github.io/FileAPI/#';
const reader = 'file-reader.interface/';
const urls = 'url.object-urls/';

export const STEPS: Record<string, Record<string, Cover>> = {
  [FILE_API + 'blob-section']: {
    'A Blob is serializable': 'blob.clone/keeps-a-blob-through-*',
    'Get stream: a new stream of this realm': 'blob.stream/gives-streams-that-share-nothing',
    'Get stream: it supports byte reading': 'blob.stream/lends-a-byob-reader',
    'Get stream: each chunk is a new Uint8Array': 'blob.stream/gives-copies-as-uint8arrays',
    'Get stream: a failed read errors the stream': '*/gives-no-part-of-a-picked-file-that-changed',
  },
  [FILE_API + 'constructorBlob']: {
    'No arguments give an empty Blob': 'blob.constructor/needs-no-arguments',
    'A type outside U+0020 to U+007E is dropped, and any other is lower-cased':
      '*.constructor/takes-printable-ascii-for-a-type',
    'A string is encoded as UTF-8': 'blob.constructor/keeps-awkward-text',
    'Line ends are converted in strings alone': 'blob.constructor/converts-endings-of-text-alone',
    'CR, LF and CRLF each become one native line end':
      '*.constructor/converts-the-line-ends-of-each-part-apart',
    'A buffer source is copied': 'blob.constructor/keeps-no-hold-on-its-arguments',
    'A Blob adds its bytes, and not its type': 'blob.constructor/takes-the-type-as-given',
  },
  [FILE_API + 'slice-method-algo']: {
    'Start and end have defaults': 'blob.slice/tells-zero-from-undefined',
    'Negative offsets count from the end, and all are clamped':
      'blob.slice/counts-back-and-stays-within',
    'The type is empty by default': 'blob.slice/drops-the-type',
    'The type is normalized': 'blob.slice/takes-printable-ascii-for-a-type',
    'The result is a new Blob': 'blob.slice/gives-a-plain-blob-of-a-file',
  },
  [FILE_API + 'methodsandparams-blob']: {
    'text() and textStream() decode UTF-8': '*/is-always-utf-8',
    'arrayBuffer() and bytes() give new buffers': '*/gives-a-copy',
  },
  [FILE_API + 'file-section']: {
    'A File is serializable with its name and time': 'blob.clone/keeps-a-file-through-*',
    'The name is kept as given': 'file.constructor/keeps-any-name',
    'The time is now by default': 'file.constructor/takes-any-time',
    'A file on disk has its name without a path, and a type in lower case':
      'file.list/describes-each-picked-file',
    'A text file gets no charset': reader + 'reads-picked-files-of-any-size',
    'An unknown type is empty': {
      reason: 'What is known depends on the system; WebKitGTK guesses.',
    },
    'A file on disk has its time': 'file.last-modified/gives-the-time-on-disk',
  },
  [FILE_API + 'filelist-section']: {
    'Indexes, and null past the end': 'file.list/holds-the-files-of-*',
    'It is iterable': 'file.list/is-iterable',
    'An empty list has length 0': 'file.list/is-empty-in-a-new-input',
    'A FileList is serializable': 'file.list/holds-the-files-of-a-message',
  },
  [FILE_API + 'readOperation']: {
    'A second read throws InvalidStateError':
      reader + 'goes-through-the-same-states-in-each-method',
    'The state becomes loading, and the result null': reader + 'reads-again',
    'The error becomes null': reader + 'recovers-from-a-failed-read',
    'Events fire in later tasks': reader + 'ends-in-a-later-task',
    'loadstart, progress, load and loadend fire in order': reader + 'fires-events-in-order',
    'No bytes give no progress': reader + 'fires-no-progress-for-nothing',
    'progress fires about every 50 ms': { reason: 'No case measures time.' },
    'A failed read fires error and loadend': reader + 'recovers-from-a-failed-read',
    'A failure to package the data fires error': {
      reason: 'It takes a result too large for memory.',
    },
    'No loadend fires if a handler has started another read': reader + 'fires-no-loadend-*',
    'Events are ProgressEvents that neither bubble nor cancel': reader + 'fires-progress-events',
  },
  [FILE_API + 'abort']: {
    'An idle reader fires nothing': reader + 'aborts-quietly-when-idle',
    'A finished reader loses its result': reader + 'drops-its-result-on-a-late-abort',
    'A read ends at once, with abort and loadend': reader + 'aborts',
    'Its queued tasks are removed': reader + 'aborts-from-a-handler',
    'The same from the last progress event': reader + 'aborts-from-the-last-progress-event',
    'An abort handler may start another read': reader + 'reads-again-from-an-abort-handler',
  },
  [FILE_API + 'packaging-data']: {
    'A data URL has the type': reader + 'puts-the-whole-type-in-a-data-url',
    'The label chooses the encoding': '*/knows-each-family-of-encodings',
    'Spaces around the label are ignored': 'file-reader.encoding/trims-the-label',
    'Otherwise the charset of the type does': '*/falls-back-from-label-to-charset',
    'The type is parsed, and UTF-8 is the last resort': '*/parses-the-charset-out-of-the-type',
    'A byte-order mark overrides all of these': '*/puts-a-byte-order-mark-first',
    'A buffer is new': reader + 'reads-into-a-new-buffer',
    'A binary string has a code unit for each byte': reader + 'reads-a-binary-string',
  },
  [FILE_API + 'dfn-error-codes']: {
    'A file that has changed gives NotReadableError': '*/refuses-a-picked-file-that-changed',
    'A file that is gone gives NotFoundError': { reason: 'The host cannot delete a picked file.' },
    SecurityError: { reason: 'When to give it is left to the engine.' },
    'FileReaderSync throws these errors': { reason: 'The host cannot pick a file for a worker.' },
  },
  [FILE_API + 'url']: {
    'A new URL has the origin': urls + 'names-the-origin',
    'It ends in a UUID': urls + 'ends-in-a-uuid',
    'Each call adds an entry': urls + 'makes-a-new-url-each-time',
    'Only a revoke or an unload removes one': urls + 'keeps-many-alive',
    'An entry may hold a MediaSource': urls + 'takes-a-media-source',
    'Resolving ignores the fragment': urls + 'ignores-only-a-fragment',
    'The store is shared with workers': urls + 'loads-in-a-worker',
    'An entry lasts as long as its document': urls + 'still-loads-later',
    'Unloading the document removes it': urls + 'ends-with-its-document',
    'Revoking an unknown URL does nothing': urls + 'revokes-anything-quietly',
    'Revoking removes that entry alone': urls + 'revokes-*',
    'A request that has started succeeds': urls + 'finishes-*-that-has-started',
    'Another storage partition cannot load or revoke it': {
      reason: 'It takes a second site, and the host serves one address.',
    },
  },
  'https://url.spec.whatwg.org/#concept-url-blob-entry': {
    'Parsing a URL keeps its entry': urls + 'stays-with-*',
    'Its origin is that of the entry': urls + 'has-the-origin-of-the-page',
  },
  [FETCH + '#scheme-fetch']: {
    'Any method but GET is a network error': urls + 'answers-only-get',
    'So is a revoked URL': urls + 'stops-loading-once-revoked',
    'The response has the status, type and length': urls + 'gives-fetch-*',
    'A range gives 206 and Content-Range': urls + 'gives-*-a-range',
    'A range is clamped, and a bad one is a network error': urls + 'checks-the-range-of-a-fetch',
    'An aborted fetch rejects': urls + 'heeds-the-signal-of-a-fetch',
  },
  [FETCH + '#concept-bodyinit-extract']: {
    'A Blob gives its bytes and type': 'blob.*/sends-bytes-and-type',
    'An empty type gives no Content-Type': 'blob.*/sends-no-type-for-a-blob-without-one',
    'A Blob gives its length, and can be sent again':
      'blob.*/sends-the-blob-again-after-a-redirect',
    'A body is read once, unless it is cloned':
      'blob.fetch/is-read-once-from-a-response-and-its-clone',
    'formData() makes a File of a part with a name': 'file.form-data/is-parsed-from-a-response',
  },
  [XHR + '#interface-xmlhttprequest']: {
    'A blob response is made once, with the final MIME type': 'blob.xhr/receives-*',
    'Upload events count bytes': 'blob.xhr/counts-the-upload-in-bytes',
    'A synchronous request loads an object URL': urls + 'gives-a-synchronous-xhr-the-text',
  },
  [HTML + 'form-control-infrastructure.html#form-submission-2']: {
    'An entry makes a File of a Blob, with a name': 'file.form-data/makes-a-file-of-a-blob-in-*',
    'An input adds each file, or else an empty one': 'file.form-data/takes-the-files-of-a-form',
    'A part has the name, type and bytes of its File':
      'file.form-data/sends-each-kind-of-field-by-*',
    'Quotes and line ends in a file name are escaped': 'file.form-data/escapes-the-file-name',
    'A submitted form sends its files': 'file.form-data/submits-a-picked-file',
  },
  [HTML + 'input.html#file-upload-state-(type=file)']: {
    'The value names the first file; clearing it or a reset empties the list':
      'file.list/is-emptied-by-value-and-by-reset',
    'files can be set': 'blob.elements/puts-a-file-into-an-input',
    'Only a pick fires events, and a script cannot set a path':
      'file.list/is-set-by-a-script-without-events',
    'webkitdirectory gives each file a path': 'file.list/gives-the-paths-inside-a-folder',
  },
  [HTML + 'dnd.html#the-datatransferitemlist-interface']: {
    'Each added File becomes an item': 'file.list/gains-an-item-for-every-added-file',
    'files follows the items': 'file.list/follows-the-items-of-a-data-transfer',
  },
  [HTML + 'structured-data.html#structuredserializeinternal']: {
    'An object that occurs twice is copied once': 'blob.clone/copies-a-repeated-blob-once-*',
  },
  [HTML + 'canvas.html#dom-canvas-toblob']: {
    'The bitmap is copied at the call, and the callback comes later':
      'canvas.to-blob/gives-the-picture-of-that-moment',
    'No pixels give null': 'canvas.to-blob/gives-null-for-no-pixels',
    'An unknown type gives PNG, and the quality counts': 'canvas.to-blob/heeds-type-and-quality',
  },
  [HTML + 'links.html#downloading-resources']: {
    'The file has the bytes of the Blob': 'anchor.download/changes-no-byte-of-any-type',
    'The attribute names it': 'anchor.download/saves-twice-under-the-name-of-the-moment',
    'The name has no path': 'link/name-has-no-path',
    'A cancelled click saves nothing': 'anchor.download/heeds-the-listeners',
    'The URL is parsed at the click': 'anchor.download/saves-a-large-blob-revoked-at-once',
  },
  [HTML + 'urls-and-fetching.html#fetching-resources']: {
    'Elements, style sheets and workers load an object URL': urls + 'is-*-source',
    'They do with a fragment, which a document keeps': urls + 'is-*-source-with-a-fragment',
    'A new window does': urls + 'is-a-window-source',
    'A font does': urls + 'is-a-font-source',
    'A poster or a background does': { reason: 'It takes a look at the screen.' },
  },
  [WEB_IDL + '#js-type-mapping']: {
    'A sequence is any iterable object': '*.constructor/converts-parts-as-a-sequence',
    'A dictionary is an object, null or undefined':
      '*.constructor/converts-options-as-a-dictionary',
    'Arguments and members are converted in order':
      'file.constructor/converts-each-argument-once-in-order',
    'A USVString has no lone surrogate': 'file.constructor/converts-the-name-to-scalar-values',
    'A long long is truncated': 'file.constructor/truncates-the-time',
    'With [Clamp] it is rounded': 'blob.slice/rounds-half-to-even',
    'A detached buffer is empty': 'blob.constructor/takes-a-buffer-that-is-detached',
    'An interface type takes nothing else': urls + 'takes-only-a-blob',
  },
};
