import { installFeatures, type Installation } from '../../install.ts';
import { fileReaderInterface } from '../../standard/file-reader/interface.ts';

export const installation: Installation = installFeatures([fileReaderInterface]);
