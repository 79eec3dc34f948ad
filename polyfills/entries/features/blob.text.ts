import { globalScope } from '../../../adapters/platform/scope.ts';
import { installFeatures, type Installation } from '../../install.ts';
import { blobText } from '../../standard/blob/text.ts';

export const installation: Installation = installFeatures([blobText], globalScope, true);
