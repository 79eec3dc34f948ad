import { installWithBases, type Installation } from '../../install.ts';
import { fileFormData } from '../../standard/file/form-data.ts';

export const installation: Installation = installWithBases(fileFormData);
