import { installFeatures, type Installation } from '../../install.ts';
import { fileReaderSync } from '../../standard/file-reader/sync.ts';

export const installation: Installation = installFeatures([fileReaderSync]);
