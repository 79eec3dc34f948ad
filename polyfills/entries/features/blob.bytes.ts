import { installFeatures, type Installation } from '../../install.ts';
import { blobBytes } from '../../standard/blob/bytes.ts';

export const installation: Installation = installFeatures([blobBytes]);
