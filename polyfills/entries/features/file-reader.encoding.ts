import { globalScope } from '../../../adapters/platform/scope.ts';
import { installFeatures, type Installation } from '../../install.ts';
import { fileReaderEncoding } from '../../standard/file-reader/encoding.ts';

export const installation: Installation = installFeatures([fileReaderEncoding], globalScope, true);
