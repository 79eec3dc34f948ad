import { installFeatures, type Installation } from '../install.ts';
import { standardFeatures } from '../standard/index.ts';

/** What importing this entry did. */
export const installation: Installation = installFeatures(standardFeatures);
