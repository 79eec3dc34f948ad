import { installFeatures, type Installation } from '../../install.ts';
import { blobSlice } from '../../standard/blob/slice.ts';
import { blobStream } from '../../standard/blob/streams.ts';
import { streamUpload } from '../../standard/network/stream-upload.ts';

export const installation: Installation = installFeatures([blobSlice, blobStream, streamUpload]);
