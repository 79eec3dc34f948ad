import type { Feature } from '../feature.ts';
import { blobArrayBuffer, blobBytes } from './blob/bytes.ts';
import { blobConstructor } from './blob/constructor.ts';
import { blobSlice } from './blob/slice.ts';
import { streamAsyncIterator } from './blob/stream-iterator.ts';
import { blobStream, blobTextStream } from './blob/streams.ts';
import { blobText } from './blob/text.ts';
import { anchorDownload } from './dom/anchor-download.ts';
import { canvasToBlob } from './dom/canvas-to-blob.ts';
import { elementClick } from './dom/element-click.ts';
import { fileReaderEncoding } from './file-reader/encoding.ts';
import { fileReaderInterface } from './file-reader/interface.ts';
import { fileReaderSync } from './file-reader/sync.ts';
import { fileConstructor } from './file/constructor.ts';
import { fileFormData } from './file/form-data.ts';
import { fileLastModified } from './file/last-modified.ts';
import { streamUpload } from './network/stream-upload.ts';
import { blobXHR } from './network/xhr.ts';
import { urlObjectURLs } from './url/object-urls.ts';
import { urlRegistry } from './url/registry.ts';

/** In installation order: a feature may rely on those before it. */
export const standardFeatures: Feature[] = [
  blobConstructor,
  blobSlice,
  blobArrayBuffer,
  blobBytes,
  blobText,
  blobStream,
  blobTextStream,
  streamAsyncIterator,
  fileConstructor,
  fileLastModified,
  fileFormData,
  urlObjectURLs,
  urlRegistry,
  fileReaderInterface,
  canvasToBlob,
  elementClick,
  anchorDownload,
  streamUpload,
];

/** What `es5` has and `auto` leaves out: the first only acts under `strict`, the others on old engines. */
export const furtherFeatures: Feature[] = [fileReaderEncoding, fileReaderSync, blobXHR];

export const allStandardFeatures: Feature[] =
  /* @__PURE__ */ standardFeatures.concat(furtherFeatures);
