import { globalScope } from '../../../adapters/platform/scope.ts';
import { installFeatures, type Installation } from '../../install.ts';
import { blobSlice } from '../../standard/blob/slice.ts';

export const installation: Installation = installFeatures([blobSlice], globalScope, true);
