import { installWithBases, type Installation } from '../../install.ts';
import { blobStream } from '../../standard/blob/streams.ts';

export const installation: Installation = installWithBases(blobStream);
