import { installWithBases, type Installation } from '../../install.ts';
import { fileConstructor } from '../../standard/file/constructor.ts';

export const installation: Installation = installWithBases(fileConstructor);
