import { installWithBases, type Installation } from '../../install.ts';
import { blobArrayBuffer } from '../../standard/blob/bytes.ts';

export const installation: Installation = installWithBases(blobArrayBuffer);
