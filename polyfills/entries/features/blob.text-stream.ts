import { installFeatures, type Installation } from '../../install.ts';
import { blobSlice } from '../../standard/blob/slice.ts';
import { blobTextStream } from '../../standard/blob/streams.ts';

export const installation: Installation = installFeatures([blobSlice, blobTextStream]);
