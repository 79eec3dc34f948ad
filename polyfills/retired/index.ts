import type { Feature } from '../feature.ts';
import { blobBuilder } from './blobs/blob-builder.ts';
import { canvasBlobs } from './blobs/canvas.ts';
import { fileProperties } from './blobs/file-properties.ts';
import { prefixedSlice } from './blobs/prefixed-slice.ts';
import { fileErrors } from './errors/file-error.ts';
import { fileSystem } from './file-system/feature.ts';
import { mediaStreamURL } from './object-urls/media-stream-url.ts';
import { oneTimeOnly } from './object-urls/one-time-only.ts';
import { webkitURL } from './object-urls/webkit-url.ts';
import { msSaveBlob } from './saving/ms-save-blob.ts';
import { windowSaveAs } from './saving/save-as.ts';
import { msStreamReader } from './streams/feature.ts';

/** In the order of installation: each may build on those before it. */
export const retiredFeatures: Feature[] = [
  blobBuilder,
  prefixedSlice,
  fileProperties,
  canvasBlobs,
  webkitURL,
  oneTimeOnly,
  mediaStreamURL,
  msSaveBlob,
  windowSaveAs,
  fileErrors,
  msStreamReader,
  fileSystem,
];
