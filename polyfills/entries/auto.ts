import { globalScope } from '../../adapters/platform/scope.ts';
import { installFeatures, type Installation } from '../install.ts';
import { standardFeatures } from '../standard/index.ts';

/** What importing this entry did. */
export const installation: Installation = installFeatures(standardFeatures);

// If blobwright/retired loaded first, let it add its vendor names to the new polyfills.
(globalScope as { __blobwrightAfterAuto?(): void }).__blobwrightAfterAuto?.();
