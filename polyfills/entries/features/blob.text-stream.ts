import { installWithBases, type Installation } from '../../install.ts';
import { blobTextStream } from '../../standard/blob/streams.ts';

export const installation: Installation = installWithBases(blobTextStream);
