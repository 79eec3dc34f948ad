import { installFeatures, type Installation } from '../../install.ts';
import { fileLastModified } from '../../standard/file/last-modified.ts';

export const installation: Installation = installFeatures([fileLastModified]);
