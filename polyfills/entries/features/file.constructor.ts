import { installFeatures, type Installation } from '../../install.ts';
import { blobConstructor } from '../../standard/blob/constructor.ts';
import { fileConstructor } from '../../standard/file/constructor.ts';

export const installation: Installation = installFeatures([blobConstructor, fileConstructor]);
