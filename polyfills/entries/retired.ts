import { installFeatures, type Installation } from '../install.ts';
import { retiredFeatures } from '../retired/index.ts';
import { urlRegistry } from '../standard/url/registry.ts';

/** What importing this entry did. */
export const installation: Installation = installFeatures([urlRegistry, ...retiredFeatures]);
