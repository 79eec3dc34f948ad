import { installFeatures, type Installation } from '../../install.ts';
import { blobConstructor } from '../../standard/blob/constructor.ts';

export const installation: Installation = installFeatures([blobConstructor]);
