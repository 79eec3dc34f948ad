import { installFeatures, type Installation } from '../../install.ts';
import { blobConstructor } from '../../standard/blob/constructor.ts';
import { fileConstructor } from '../../standard/file/constructor.ts';
import { fileFormData } from '../../standard/file/form-data.ts';

export const installation: Installation = installFeatures([
  blobConstructor,
  fileConstructor,
  fileFormData,
]);
