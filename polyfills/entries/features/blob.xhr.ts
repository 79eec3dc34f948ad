import { installWithBases, type Installation } from '../../install.ts';
import { blobXHR } from '../../standard/network/xhr.ts';

export const installation: Installation = installWithBases(blobXHR);
