import { installFeatures, type Installation } from '../../install.ts';
import { blobArrayBuffer } from '../../standard/blob/bytes.ts';

export const installation: Installation = installFeatures([blobArrayBuffer]);
